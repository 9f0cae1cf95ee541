const clock = require('../clock.js')
const { builtin } = require('../index.js')
const lifecycle = require('./stream-lifecycle.js')

const emitter = builtin('events').prototype
const unpipers = new WeakMap()

function ReadableState(options) {
  lifecycle.initState(this, options, { buffer: [], pipes: [], flowing: null, reading: false, endEmitted: false, dataEmitted: false, scheduled: false, encoding: null, decoder: null })
}

function Readable(options) {
  if (!(this instanceof Readable)) return new Readable(options)
  this._readableState = new ReadableState(options)
  lifecycle.adoptMethods(this, options, ['read'])
  lifecycle.init(this, options, () => {
    if (this._writableState) this.uncork()
    schedule(this)
  })
  if (options?.encoding) this.setEncoding(options.encoding)
}

const sizeOf = (state, chunk) => state.objectMode ? 1 : chunk.length

/** Soon tells whoever listens about the data or the end. */
function schedule(stream) {
  const state = stream._readableState
  if (state.scheduled) return
  state.scheduled = true
  clock.nextTick(() => {
    state.scheduled = false
    if (state.destroyed) return
    if (stream.listenerCount('readable') > 0) {
      if (state.length > 0 || state.ended) stream.emit('readable')
      else stream.read(0)
    }
    while (state.flowing && stream.read() !== null);
  })
}

function take(state, size) {
  if (state.objectMode || (size === undefined && state.flowing)) return state.buffer.shift()
  const whole = state.decoder ? state.buffer.join('') : builtin('buffer').Buffer.concat(state.buffer)
  state.buffer = size < whole.length ? [whole.slice(size)] : []
  return whole.slice(0, size)
}

function add(stream, data, encoding, method) {
  const state = stream._readableState
  state.reading = false
  let chunk = data
  if (data === null) {
    state.ended = true
    chunk = state.decoder?.end() || undefined
  } else if (!state.objectMode && data !== undefined) {
    chunk = lifecycle.asBuffer(data, encoding)
    if (state.decoder) chunk = state.decoder.write(chunk)
  }
  if (chunk !== undefined && sizeOf(state, chunk) > 0) {
    state.buffer[method](chunk)
    state.length += sizeOf(state, chunk)
  }
  schedule(stream)
  return !state.ended && state.length < state.highWaterMark
}

function finish(stream) {
  const state = stream._readableState
  if (state.endEmitted || state.length > 0 || state.destroyed) return
  state.endEmitted = true
  stream.emit('end')
  lifecycle.destroyWhenDone(stream)
}

async function* chunksOf(stream) {
  let wake = () => {}
  for (const event of ['readable', 'end', 'error', 'close']) stream.on(event, () => wake())
  try {
    while (!stream.readableEnded && !stream.destroyed) {
      const chunk = stream.read()
      if (chunk !== null) yield chunk
      else await new Promise((resolve) => { wake = resolve })
    }
    if (stream.errored) throw stream.errored
  } finally {
    stream.destroy()
  }
}

Object.defineProperties(Readable.prototype, { ...lifecycle.members, ...Object.getOwnPropertyDescriptors({
  _read() { throw lifecycle.notImplemented('_read') },
  push(chunk, encoding) { return add(this, chunk, encoding, 'push') },
  unshift(chunk, encoding) { return add(this, chunk, encoding, 'unshift') },
  read(size) {
    const state = this._readableState
    if (!state.ended && !state.reading && !state.destroyed && state.constructed && state.length < Math.max(state.highWaterMark, size ?? 1)) {
      state.reading = true
      this._read(state.highWaterMark)
    }
    const available = state.length > 0 && size !== 0 && (state.objectMode || state.ended || !(size > state.length))
    const chunk = available ? take(state, size) : null
    if (available) {
      state.length -= sizeOf(state, chunk)
      state.dataEmitted = true
      this.emit('data', chunk)
    }
    if (state.ended && state.length === 0) clock.nextTick(() => finish(this))
    return chunk
  },
  setEncoding(encoding) {
    const state = this._readableState
    state.decoder = new (builtin('string_decoder').StringDecoder)(encoding)
    state.encoding = state.decoder.encoding
    state.length = 0
    for (const chunk of state.buffer.splice(0)) add(this, chunk, undefined, 'push')
    return this
  },
  on(event, listener) {
    emitter.on.call(this, event, listener)
    if (event === 'data' && this._readableState.flowing !== false) this.resume()
    if (event === 'readable') schedule(this.pause())
    return this
  },
  removeListener(event, listener) { return emitter.removeListener.call(this, event, listener) },
  removeAllListeners(...events) { return emitter.removeAllListeners.apply(this, events) },
  isPaused() { return this._readableState.flowing === false },
  pause() {
    this._readableState.flowing = false
    return this
  },
  resume() {
    this._readableState.flowing = this.listenerCount('readable') === 0
    schedule(this)
    return this
  },
  pipe(destination, options) {
    const listeners = {
      data: (chunk) => {
        if (destination.write(chunk) === false && this.pause) destination.once('drain', this.pause().resume.bind(this))
      },
      end: () => options?.end !== false && destination.fd !== 1 && destination.fd !== 2 && destination.end(),
    }
    for (const [event, listener] of Object.entries(listeners)) this.on(event, listener)
    unpipers.set(this, (unpipers.get(this) ?? new Map()).set(destination, listeners))
    this._readableState?.pipes.push(destination)
    destination.emit('pipe', this)
    if (this._readableState) this.resume()
    return destination
  },
  unpipe(only) {
    const state = this._readableState
    for (const destination of state.pipes.filter(other => !only || other === only)) {
      for (const [event, listener] of Object.entries(unpipers.get(this).get(destination))) this.removeListener(event, listener)
      state.pipes.splice(state.pipes.indexOf(destination), 1)
      destination.emit('unpipe', this)
    }
    return state.pipes.length === 0 ? this.pause() : this
  },
  [Symbol.asyncIterator]() { return chunksOf(this) },
  iterator() { return chunksOf(this) },
  async toArray() {
    const chunks = []
    for await (const chunk of this) chunks.push(chunk)
    return chunks
  },
  get readable() { return Boolean(this._readableState) && this._readableState.readable !== false && !this._readableState.destroyed && !this._readableState.endEmitted },
  set readable(value) { if (this._readableState) this._readableState.readable = Boolean(value) },
  get readableFlowing() { return this._readableState.flowing },
  set readableFlowing(value) { this._readableState.flowing = value },
  get readableAborted() { return this._readableState.destroyed && !this._readableState.endEmitted },
}) })

const STATE_VIEWS = { DidRead: 'dataEmitted', HighWaterMark: 'highWaterMark', Buffer: 'buffer', Length: 'length', ObjectMode: 'objectMode', Encoding: 'encoding', Ended: 'endEmitted' }
for (const [name, field] of Object.entries(STATE_VIEWS)) {
  Object.defineProperty(Readable.prototype, `readable${name}`, { get() { return this._readableState?.[field] }, configurable: true })
}

function from(source, options) {
  const iterator = (async function* () { yield* typeof source === 'string' || source instanceof Uint8Array ? [source] : source })()
  return new Readable({
    objectMode: true,
    ...options,
    read() { iterator.next().then(({ done, value }) => this.push(done ? null : value), error => this.destroy(error)) },
  })
}

module.exports = Object.assign(Readable, { ReadableState, from, fromWeb: (source, options) => from(source, { objectMode: false, ...options }) })
