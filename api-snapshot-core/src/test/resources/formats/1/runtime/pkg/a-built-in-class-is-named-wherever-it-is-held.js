exports.types = { a: Set, b: Set }
