// A root is a network share, a drive or a lone separator.
const root = /^(?:[\\/]{2}[^\\/]+[\\/]+[^\\/]+[\\/]?|(?:[a-z]:)?[\\/]?)/i

module.exports = require('./path-flavour.js')({ sep: '\\', separators: /[\\/]/, root, foldCase: true })
