const bytes = require('../bytes.js')
const { coded } = require('../errors.js')

const NONE = new Uint8Array(0)
const ALIASES = { utf8: 'utf-8', 'unicode-1-1-utf-8': 'utf-8', 'utf-16': 'utf-16le', latin1: 'windows-1252', 'iso-8859-1': 'windows-1252', ascii: 'windows-1252', 'us-ascii': 'windows-1252' }
const invalidCharacter = message => require('./dom-exception.js').domException('InvalidCharacterError', message)

class TextEncoder {
  get encoding() { return 'utf-8' }
  encode(text = '') { return bytes.encode(String(text)) }

  encodeInto(text, target) {
    const fitting = bytes.encode(text).subarray(0, target.length)
    const whole = fitting.subarray(0, fitting.length - bytes.incompleteUtf8(fitting))
    target.set(whole)
    return { read: bytes.decode(whole).length, written: whole.length }
  }
}

class TextDecoder {
  #encoding
  #options
  #held = NONE
  #started = false

  constructor(label = 'utf-8', options) {
    const name = String(label).trim().toLowerCase()
    this.#encoding = ALIASES[name] ?? name
    this.#options = options
    if (host.natives.decode(this.#encoding, '') === null) throw coded(RangeError, 'ERR_ENCODING_NOT_SUPPORTED', `The "${label}" encoding is not supported`)
  }

  get encoding() { return this.#encoding }
  get fatal() { return Boolean(this.#options?.fatal) }
  get ignoreBOM() { return Boolean(this.#options?.ignoreBOM) }

  decode(source = NONE, options) {
    const isUtf8 = this.#encoding === 'utf-8'
    const data = bytes.concat([this.#held, bytes.view(source)])
    const end = data.length - (options?.stream && isUtf8 ? bytes.incompleteUtf8(data) : 0)
    const raw = bytes.decode(data.subarray(0, end), 'latin1')
    const text = host.natives.decode(this.#encoding, raw)
    if (this.fatal && isUtf8 && host.natives.encode('UTF-8', text) !== raw) throw coded(TypeError, 'ERR_ENCODING_INVALID_ENCODED_DATA', 'The encoded data was not valid for encoding utf-8')
    const keepsMark = this.ignoreBOM || this.#started
    this.#held = data.subarray(end)
    this.#started = Boolean(options?.stream) && (this.#started || end > 0)
    return keepsMark ? text : text.replace(/^\ufeff/, '')
  }
}

function atob(text) {
  const decoded = host.natives.fromBase64(String(text).replace(/[\t\n\f\r ]/g, ''))
  if (decoded === null) throw invalidCharacter('Invalid character')
  return decoded
}

function btoa(text) {
  if (/[\u0100-\uffff]/.test(text)) throw invalidCharacter('Invalid character')
  return host.natives.toBase64('base64', String(text))
}

module.exports = { TextEncoder, TextDecoder, atob, btoa }
