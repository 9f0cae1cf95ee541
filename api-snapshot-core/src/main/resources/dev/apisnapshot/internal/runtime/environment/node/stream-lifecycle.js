// What readable and writable streams share: options, construction and destruction.
const clock = require('../clock.js')
const { coded } = require('../errors.js')
const { builtin } = require('../index.js')

const highWaterMarks = new Map([[false, 65536], [true, 16]])
const statesOf = stream => [stream._readableState, stream._writableState].filter(Boolean)

/** @type {(objectMode: boolean) => number} */
exports.defaultHighWaterMark = objectMode => highWaterMarks.get(Boolean(objectMode))

/** @type {(objectMode: boolean, value: number) => void} */
exports.setDefaultHighWaterMark = (objectMode, value) => { highWaterMarks.set(Boolean(objectMode), value) }

/** @type {(method: string) => Error} */
exports.notImplemented = method => coded(Error, 'ERR_METHOD_NOT_IMPLEMENTED', `The ${method}() method is not implemented`)

/** @type {(chunk: string | ArrayBufferView, encoding?: string) => Uint8Array} */
exports.asBuffer = function (chunk, encoding) {
  const { Buffer } = builtin('buffer')
  if (typeof chunk === 'string') return Buffer.from(chunk, encoding)
  if (!ArrayBuffer.isView(chunk)) throw require('../errors.js').invalidType('chunk', 'string or an instance of Buffer, TypedArray, or DataView', chunk)
  return Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength)
}

/**
 * Makes each named option the stream's own underscored method.
 * @type {(stream: object, options: object | undefined, names: string[]) => void}
 */
exports.adoptMethods = function (stream, options, names) {
  for (const name of names) if (typeof options?.[name] === 'function') stream[`_${name}`] = options[name]
}

/**
 * Gives a state its fields, as own properties that hide the accessors of Node's prototype.
 * @type {(state: object, options: object | undefined, fields: object) => void}
 */
exports.initState = function (state, options, fields) {
  Object.defineProperties(state, Object.getOwnPropertyDescriptors({
    objectMode: Boolean(options?.objectMode), highWaterMark: options?.highWaterMark ?? exports.defaultHighWaterMark(options?.objectMode),
    autoDestroy: options?.autoDestroy !== false, emitClose: options?.emitClose !== false,
    length: 0, constructed: true, destroyed: false, closed: false, errored: null, ended: false, ...fields,
  }))
}

/** @type {(stream: object, options: object | undefined, whenConstructed: () => void) => void} */
exports.init = function (stream, options, whenConstructed) {
  stream._events ??= Object.create(null)
  builtin('events').call(stream, options)
  exports.adoptMethods(stream, options, ['destroy', 'construct'])
  if (typeof stream._construct !== 'function') return
  for (const state of statesOf(stream)) state.constructed = false
  clock.nextTick(() => stream._construct((error) => {
    for (const state of statesOf(stream)) state.constructed = true
    if (error) stream.destroy(error)
    else whenConstructed()
  }))
}

/** @type {(stream: object) => void} */
exports.destroyWhenDone = function (stream) {
  if (statesOf(stream).every(state => state.autoDestroy && (state.endEmitted || state.finished))) stream.destroy()
}

/** The members that both prototypes have. */
exports.members = Object.getOwnPropertyDescriptors({
  get destroyed() { return statesOf(this).some(state => state.destroyed) },
  set destroyed(value) { for (const state of statesOf(this)) state.destroyed = value },
  get closed() { return statesOf(this).some(state => state.closed) },
  get errored() { return statesOf(this)[0]?.errored ?? null },
  _destroy(error, done) { done(error) },
  destroy(reason) {
    const states = statesOf(this)
    if (states.some(state => state.destroyed)) return this
    for (const state of states) Object.assign(state, { destroyed: true, errored: reason ?? null })
    this._destroy(reason ?? null, error => clock.nextTick(() => {
      for (const state of states) state.closed = true
      if (error) this.emit('error', error)
      if (states[0]?.emitClose) this.emit('close')
    }))
    return this
  },
})
