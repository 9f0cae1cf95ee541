const bytes = require('../bytes.js')
const { coded } = require('../errors.js')

const NONE = new Uint8Array(0)
const held = new WeakMap()

// A plain function, because packages inherit with `StringDecoder.call(this)`.
function StringDecoder(encoding) {
  this.encoding = bytes.normalize(encoding || 'utf8')
  if (!this.encoding) throw coded(TypeError, 'ERR_UNKNOWN_ENCODING', `Unknown encoding: ${encoding}`)
}

function incompleteLength(data, encoding) {
  if (encoding === 'utf8') return bytes.incompleteUtf8(data)
  if (encoding.startsWith('base64')) return data.length % 3
  if (encoding !== 'utf16le') return 0
  const odd = data.length % 2
  return odd + ((data[data.length - odd - 1] & 0xfc) === 0xd8 ? 2 : 0)
}

Object.assign(StringDecoder.prototype, {
  write(chunk) {
    if (typeof chunk === 'string') return chunk
    const data = bytes.concat([held.get(this) ?? NONE, bytes.view(chunk)])
    const end = data.length - incompleteLength(data, this.encoding)
    held.set(this, data.subarray(end))
    return bytes.decode(data.subarray(0, end), this.encoding)
  },
  end(chunk) {
    const text = (chunk === undefined ? '' : this.write(chunk)) + bytes.decode(held.get(this) ?? NONE, this.encoding)
    held.delete(this)
    return text
  },
})

exports.StringDecoder = StringDecoder
