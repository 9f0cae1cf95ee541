const bytes = require('../bytes.js')
const { nodeGlobal } = require('../shapes.js')

const contents = new WeakMap()

/** @type {(part: unknown) => Uint8Array} the bytes of a blob, a buffer or anything's text */
const bytesOf = part => contents.get(part) ?? bytes.of(ArrayBuffer.isView(part) || part instanceof ArrayBuffer ? part : String(part))

class Blob {
  #type

  constructor(parts = [], options) {
    contents.set(this, bytes.concat(Array.from(parts, bytesOf)))
    this.#type = String(options?.type ?? '').toLowerCase()
  }

  get size() { return contents.get(this).length }
  get type() { return this.#type }
  slice(start, end, type) { return new Blob([contents.get(this).subarray(start, end)], { type }) }
  stream() { return nodeGlobal('ReadableStream').from([contents.get(this).slice()]) }
  async bytes() { return contents.get(this).slice() }
  async arrayBuffer() { return contents.get(this).slice().buffer }
  async text() { return bytes.decode(contents.get(this)) }
}

class File extends Blob {
  #name
  #lastModified

  constructor(parts, name, options) {
    super(parts, options)
    this.#name = String(name)
    this.#lastModified = options?.lastModified ?? 0
  }

  get name() { return this.#name }
  get lastModified() { return this.#lastModified }
}

module.exports = { Blob, File, bytesOf }
