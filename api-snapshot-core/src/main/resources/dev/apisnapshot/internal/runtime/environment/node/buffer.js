const bytes = require('../bytes.js')
const { checkType, coded, invalidType } = require('../errors.js')
const { builtin } = require('../index.js')

class FastBuffer extends Uint8Array {}

function Buffer(value, encodingOrOffset, length) {
  return typeof value === 'number' ? alloc(value) : from(value, encodingOrOffset, length)
}

const isArrayBuffer = value => /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value))
const adopt = view => new FastBuffer(view.buffer, view.byteOffset, view.byteLength)
const subarray = (buffer, start, end) => adopt(bytes.view(buffer).subarray(start, end))
const latin1 = source => bytes.decode(source, 'latin1')
const patternOf = (value, encoding) => typeof value === 'number' ? Uint8Array.of(value) : bytes.of(value, encoding)

function alloc(size, value, encoding) {
  checkType(size, 'number', 'size')
  const buffer = new FastBuffer(size)
  return value ? fill.call(buffer, value, 0, size, encoding) : buffer
}

function from(value, encodingOrOffset, length) {
  if (typeof value === 'string') return adopt(bytes.encode(value, typeof encodingOrOffset === 'string' ? encodingOrOffset : 'utf8'))
  if (isArrayBuffer(value)) return new FastBuffer(value, encodingOrOffset, length)
  if (typeof value === 'object' && value !== null) {
    if (typeof value.valueOf?.() === 'string') return from(value.valueOf(), encodingOrOffset)
    if (value.length !== undefined) return new FastBuffer(value)
    if (value.type === 'Buffer') return new FastBuffer(value.data)
  }
  throw invalidType('first', 'string or an instance of Buffer, ArrayBuffer, or Array or an Array-like Object', value)
}

function compare(left, right) {
  const [first, second] = [latin1(left), latin1(right)]
  return first < second ? -1 : Number(first > second)
}

function fill(value, ...rest) {
  const encoding = typeof rest.at(-1) === 'string' ? rest.pop() : undefined
  const [start = 0, end = this.length] = rest
  const pattern = patternOf(value ?? 0, encoding)
  if (pattern.length <= 1) Uint8Array.prototype.fill.call(this, pattern[0], start, end)
  else for (let i = start; i < end; i++) this[i] = pattern[(i - start) % pattern.length]
  return this
}

function write(text, ...rest) {
  const encoding = typeof rest.at(-1) === 'string' ? rest.pop() : 'utf8'
  const [offset = 0, length = this.length] = rest
  let written = bytes.encode(text, encoding).subarray(0, Math.min(length, this.length - offset))
  if (bytes.normalize(encoding) === 'utf8') written = written.subarray(0, written.length - bytes.incompleteUtf8(written))
  this.set(written, offset)
  return written.length
}

const search = method => function (value, offset, encoding) {
  if (typeof offset === 'string') [offset, encoding] = [undefined, offset]
  return latin1(this)[method](latin1(patternOf(value, encoding)), offset < 0 ? this.length + offset : offset)
}

function swap(buffer, width) {
  if (buffer.length % width !== 0) throw coded(RangeError, 'ERR_INVALID_BUFFER_SIZE', `Buffer size must be a multiple of ${width * 8}-bits`)
  for (let i = 0; i < buffer.length; i += width) subarray(buffer, i, i + width).reverse()
  return buffer
}

Buffer.prototype = Object.assign(FastBuffer.prototype, require('./buffer-numbers.js'), {
  fill,
  write,
  indexOf: search('indexOf'),
  lastIndexOf: search('lastIndexOf'),
  includes: search('includes'),
  toString(encoding, start, end) { return bytes.decode(subarray(this, Math.max(start ?? 0, 0), end), encoding) },
  toJSON() { return { type: 'Buffer', data: Array.from(this) } },
  subarray(start, end) { return subarray(this, start, end) },
  slice(start, end) { return subarray(this, start, end) },
  equals(other) { return compare(this, other) === 0 },
  compare(other, otherStart, otherEnd, start, end) { return compare(subarray(this, start, end), subarray(other, otherStart, otherEnd)) },
  copy(target, targetStart = 0, start = 0, end = this.length) {
    const copied = subarray(this, start, Math.min(end, start + Math.max(target.length - targetStart, 0)))
    if (copied.length > 0) target.set(copied, targetStart)
    return copied.length
  },
  swap16() { return swap(this, 2) },
  swap32() { return swap(this, 4) },
  swap64() { return swap(this, 8) },
  [Symbol.for('nodejs.util.inspect.custom')]() { return `<Buffer ${bytes.decode(this, 'hex').replace(/..(?!$)/g, '$& ')}>` },
})

for (const encoding of ['ascii', 'base64', 'base64url', 'latin1', 'hex', 'ucs2', 'utf8']) {
  Buffer.prototype[`${encoding}Slice`] = function (start, end) { return bytes.decode(subarray(this, start, end), encoding) }
  Buffer.prototype[`${encoding}Write`] = function (text, offset, length) { return write.call(this, text, offset, length, encoding) }
}

Object.assign(Buffer, {
  from,
  alloc,
  compare,
  allocUnsafe: size => alloc(size),
  allocUnsafeSlow: size => alloc(size),
  of: (...values) => new FastBuffer(values),
  copyBytesFrom: (view, offset = 0, length = view.length) => new FastBuffer(bytes.view(view.subarray(offset, offset + length))),
  isBuffer: value => value instanceof Buffer,
  isEncoding: name => typeof name === 'string' && bytes.normalize(name) !== undefined,
  byteLength: (data, encoding) => bytes.of(data, bytes.normalize(encoding)).length,
  concat(parts, length) {
    const whole = bytes.concat(parts)
    const result = new FastBuffer(length ?? whole.length)
    result.set(whole.subarray(0, result.length))
    return result
  },
})
Object.defineProperty(Buffer, Symbol.species, { value: FastBuffer, configurable: true })

module.exports = {
  Buffer,
  SlowBuffer: size => alloc(size),
  isAscii: source => bytes.view(source).every(byte => byte < 0x80),
  isUtf8: source => compare(bytes.encode(bytes.decode(source)), source) === 0,
  transcode: (source, fromEncoding, toEncoding) => builtin('buffer').Buffer.from(bytes.decode(source, fromEncoding), toEncoding),
}
