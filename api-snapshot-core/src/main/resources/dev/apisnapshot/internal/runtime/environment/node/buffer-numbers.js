// Buffer's methods that read and write numbers.
const { coded } = require('../errors.js')

const FIXED = {
  UInt8: ['Uint8', 1], Int8: ['Int8', 1], UInt16: ['Uint16', 2], Int16: ['Int16', 2], UInt32: ['Uint32', 4], Int32: ['Int32', 4],
  BigUInt64: ['BigUint64', 8], BigInt64: ['BigInt64', 8], Float: ['Float32', 4], Double: ['Float64', 8],
}

function viewAt(buffer, offset, size) {
  if (!(offset >= 0 && offset + size <= buffer.length)) {
    throw coded(RangeError, 'ERR_OUT_OF_RANGE', `The value of "offset" is out of range. It must be >= 0 and <= ${buffer.length - size}. Received ${offset}`)
  }
  return new DataView(buffer.buffer, buffer.byteOffset + offset, size)
}

function defineFixed(name, type, size, littleEndian) {
  exports[`read${name}`] = function (offset = 0) { return viewAt(this, offset, size)[`get${type}`](0, littleEndian) }
  exports[`write${name}`] = function (value, offset = 0) {
    viewAt(this, offset, size)[`set${type}`](0, value, littleEndian)
    return offset + size
  }
}

function defineVariable(name, signed, littleEndian) {
  exports[`read${name}`] = function (offset, size) {
    const view = viewAt(this, offset, size)
    let value = 0
    for (let i = 0; i < size; i++) value = value * 256 + view.getUint8(littleEndian ? size - 1 - i : i)
    return signed && value >= 256 ** size / 2 ? value - 256 ** size : value
  }
  exports[`write${name}`] = function (value, offset, size) {
    const view = viewAt(this, offset, size)
    for (let i = 0; i < size; i++) view.setUint8(littleEndian ? i : size - 1 - i, Math.floor(value / 256 ** i))
    return offset + size
  }
}

for (const order of ['LE', 'BE']) {
  for (const [name, [type, size]] of Object.entries(FIXED)) defineFixed(size === 1 ? name : name + order, type, size, order === 'LE')
  defineVariable(`UInt${order}`, false, order === 'LE')
  defineVariable(`Int${order}`, true, order === 'LE')
}
