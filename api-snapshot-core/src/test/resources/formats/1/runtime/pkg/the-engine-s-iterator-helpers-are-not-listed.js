exports.Cursor = class extends Iterator { next() {} }
