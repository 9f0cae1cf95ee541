exports.root = {}
const leaf = { root: exports.root }
const middle = { a: leaf, b: leaf }
Object.assign(exports.root, { b: middle, a: middle })
