// Its members are those of node:assert, which the table says.
module.exports = (value, message) => require('../index.js').builtin('assert')(value, message)
