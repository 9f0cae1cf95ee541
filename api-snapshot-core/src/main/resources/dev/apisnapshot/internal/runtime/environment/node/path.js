module.exports = require('./path-flavour.js')({ sep: '/', separators: /\//, root: /^\/?/, foldCase: false })
