const { builtin } = require('../index.js')
const lifecycle = require('./stream-lifecycle.js')
const Readable = require('./stream-readable.js')
const Writable = require('./stream-writable.js')

// These are plain functions, because packages inherit with `Transform.call(this)`. The table links their prototypes.
function Stream(options) {
  builtin('events').call(this, options)
}

Stream.prototype.pipe = function (destination, options) { return Readable.prototype.pipe.call(this, destination, options) }
Stream.prototype.eventNames = function () { return Reflect.ownKeys(this._events ?? {}) }

function Duplex(options) {
  if (!(this instanceof Duplex)) return new Duplex(options)
  const side = name => ({ ...options, objectMode: options?.objectMode || options?.[`${name}ObjectMode`], highWaterMark: options?.highWaterMark ?? options?.[`${name}HighWaterMark`] })
  this._writableState = new Writable.WritableState(side('writable'))
  this.allowHalfOpen = options?.allowHalfOpen !== false
  lifecycle.adoptMethods(this, options, ['write', 'writev', 'final'])
  Readable.call(this, side('readable'))
}

Object.defineProperties(Duplex.prototype, Object.getOwnPropertyDescriptors(Writable.prototype))

function Transform(options) {
  if (!(this instanceof Transform)) return new Transform(options)
  Duplex.call(this, options)
  lifecycle.adoptMethods(this, options, ['transform', 'flush'])
  this.on('prefinish', () => {
    if (this._final !== Transform.prototype._final) Transform.prototype._final.call(this, error => error && this.destroy(error))
  })
}

const pushThen = (stream, done, ends) => (error, chunk) => {
  if (!error && chunk != null) stream.push(chunk)
  if (!error && ends) stream.push(null)
  done(error)
}

Object.assign(Transform.prototype, {
  _read() {},
  _write(chunk, encoding, done) { this._transform(chunk, encoding, pushThen(this, done, false)) },
  _transform() { throw lifecycle.notImplemented('_transform') },
  _final(done) {
    if (this._flush) this._flush(pushThen(this, done, true))
    else pushThen(this, done, true)()
  },
})

function PassThrough(options) {
  if (!(this instanceof PassThrough)) return new PassThrough(options)
  Transform.call(this, options)
}

PassThrough.prototype._transform = (chunk, encoding, done) => done(null, chunk)

function finished(stream, ...rest) {
  const callback = rest.pop()
  const awaited = new Set([stream.readable && rest[0]?.readable !== false && 'end', stream._writableState?.finished === false && rest[0]?.writable !== false && 'finish'].filter(Boolean))
  let settled = false
  const settle = (error) => {
    if (settled) return
    settled = true
    callback(error)
  }
  for (const event of awaited) stream.once(event, () => awaited.delete(event) && awaited.size === 0 && settle())
  stream.on('error', settle).on('close', () => settle(require('../errors.js').coded(Error, 'ERR_STREAM_PREMATURE_CLOSE', 'Premature close')))
  if (awaited.size === 0) require('../clock.js').nextTick(() => settle())
  return () => { settled = true }
}

function pipeline(...args) {
  const callback = args.pop()
  const stages = args.length === 1 ? args[0] : args
  const streams = []
  for (const stage of stages) {
    const made = typeof stage === 'function' ? stage(streams.at(-1)) : stage
    if (typeof made.then === 'function') return void made.then(value => callback(undefined, value), callback)
    const stream = typeof made.on === 'function' ? made : Readable.from(made)
    if (typeof stage !== 'function') streams.at(-1)?.pipe(stream)
    streams.push(stream.on('error', error => streams.forEach(other => other.destroy(error))))
  }
  finished(streams.at(-1), { readable: stages.at(-1) !== streams.at(-1) }, callback)
  return streams.at(-1)
}

module.exports = Object.assign(Stream, {
  Readable, Writable, Duplex, Transform, PassThrough, finished, pipeline,
  getDefaultHighWaterMark: lifecycle.defaultHighWaterMark,
  setDefaultHighWaterMark: lifecycle.setDefaultHighWaterMark,
  isDestroyed: stream => Boolean(stream?.destroyed),
  isErrored: stream => Boolean(stream?.errored),
  isReadable: stream => stream?.readable ?? null,
  isWritable: stream => stream?.writable ?? null,
  isDisturbed: stream => Boolean(stream?.readableDidRead || stream?.locked),
  destroy(stream, error) { stream.destroy(error) },
  addAbortSignal(signal, stream) {
    signal.addEventListener('abort', () => stream.destroy(signal.reason))
    return stream
  },
  _isUint8Array: value => value instanceof Uint8Array,
  _isArrayBufferView: ArrayBuffer.isView,
  _uint8ArrayToBuffer: chunk => lifecycle.asBuffer(chunk),
})
