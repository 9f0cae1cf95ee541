// No terminal is attached.
function WriteStream() {
  throw require('../errors.js').unavailable('node:tty.WriteStream')
}

WriteStream.prototype.getColorDepth = () => 1
WriteStream.prototype.hasColors = count => typeof count === 'number' && count <= 2

module.exports = { isatty: () => false, WriteStream }
