// Conversions between text and bytes. The JDK does the heavy ones, and takes bytes as Latin-1 text.
const { coded } = require('./errors.js')

const { natives } = host
const CHUNK = 8192
const ENCODINGS = {
  __proto__: null, utf8: 'utf8', 'utf-8': 'utf8', hex: 'hex', base64: 'base64', base64url: 'base64url', ascii: 'ascii', latin1: 'latin1',
  binary: 'latin1', ucs2: 'utf16le', 'ucs-2': 'utf16le', utf16le: 'utf16le', 'utf-16le': 'utf16le',
}

function fromCodes(codes) {
  let text = ''
  for (let i = 0; i < codes.length; i += CHUNK) text += String.fromCharCode.apply(null, codes.subarray(i, i + CHUNK))
  return text
}

function toCodes(text, Codes = Uint8Array) {
  const codes = new Codes(text.length)
  for (let i = 0; i < text.length; i++) codes[i] = text.charCodeAt(i)
  return codes
}

function fromBase64(text) {
  const digits = text.split('=', 1)[0].replaceAll('-', '+').replaceAll('_', '/').replace(/[^A-Za-z0-9+/]/g, '')
  return natives.fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits)
}

function known(encoding) {
  const name = exports.normalize(encoding || 'utf8')
  if (!name) throw coded(TypeError, 'ERR_UNKNOWN_ENCODING', `Unknown encoding: ${encoding}`)
  return name
}

/**
 * @param {unknown} encoding
 * @returns {string | undefined} Node's own name for it
 */
exports.normalize = encoding => ENCODINGS[String(encoding).toLowerCase()]

/**
 * @param {ArrayBufferView | ArrayBufferLike} source
 * @returns {Uint8Array} a plain view of the same memory
 */
exports.view = source => ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : new Uint8Array(source)

/**
 * @param {string} text
 * @param {string} [encoding]
 * @returns {Uint8Array}
 */
exports.encode = function (text, encoding) {
  switch (known(encoding)) {
    case 'utf8': return toCodes(natives.encode('UTF-8', text.toWellFormed()))
    case 'utf16le': return new Uint8Array(toCodes(text, Uint16Array).buffer)
    case 'hex': return Uint8Array.from(/^[\da-f]*/i.exec(text)[0].match(/../g) ?? [], pair => parseInt(pair, 16))
    case 'base64': case 'base64url': return toCodes(fromBase64(text))
    default: return toCodes(text)
  }
}

/**
 * @param {ArrayBufferView | ArrayBufferLike} source
 * @param {string} [encoding]
 * @returns {string}
 */
exports.decode = function (source, encoding) {
  const bytes = exports.view(source)
  const name = known(encoding)
  switch (name) {
    case 'utf8': return natives.decode('UTF-8', fromCodes(bytes))
    case 'utf16le': return fromCodes(new Uint16Array(bytes.slice(0, bytes.length & ~1).buffer))
    case 'hex': return Array.from(bytes, byte => byte.toString(16).padStart(2, '0')).join('')
    case 'base64': case 'base64url': return natives.toBase64(name, fromCodes(bytes))
    case 'ascii': return fromCodes(bytes.map(byte => byte & 0x7f))
    default: return fromCodes(bytes)
  }
}

/**
 * @param {string | ArrayBufferView | ArrayBufferLike} data
 * @param {string} [encoding] of a string
 * @returns {Uint8Array}
 */
exports.of = (data, encoding) => typeof data === 'string' ? exports.encode(data, encoding) : exports.view(data)

/**
 * @param {Uint8Array[]} parts
 * @returns {Uint8Array} a copy of them all
 */
exports.concat = function (parts) {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}

/**
 * @param {Uint8Array} bytes UTF-8
 * @returns {number} how many of the last bytes start a character that is not complete
 */
exports.incompleteUtf8 = function (bytes) {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const byte = bytes[bytes.length - count]
    if ((byte & 0xc0) !== 0x80) return Math.clz32(~byte << 24) > count ? count : 0
  }
  return 0
}
