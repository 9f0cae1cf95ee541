const clock = require('../clock.js')
const { coded } = require('../errors.js')
const lifecycle = require('./stream-lifecycle.js')

function WritableState(options) {
  lifecycle.initState(this, options, {
    buffered: [], corked: 0, writing: false, needDrain: false, ending: false, finalCalled: false, finished: false,
    decodeStrings: options?.decodeStrings !== false, defaultEncoding: options?.defaultEncoding ?? 'utf8',
  })
}

function Writable(options) {
  if (!(this instanceof Writable)) return new Writable(options)
  this._writableState = new WritableState(options)
  lifecycle.adoptMethods(this, options, ['write', 'writev', 'final'])
  lifecycle.init(this, options, () => advance(this))
}

function finish(stream) {
  const state = stream._writableState
  const done = (error) => {
    if (error) return void stream.destroy(error)
    stream.emit('prefinish')
    clock.nextTick(() => {
      state.finished = true
      stream.emit('finish')
      lifecycle.destroyWhenDone(stream)
    })
  }
  state.finalCalled = true
  if (stream._final) stream._final(done)
  else done()
}

function writeOne(stream, { chunk, encoding, size, callback }) {
  const state = stream._writableState
  let returned = false
  state.writing = true
  stream._write(chunk, encoding, (error) => {
    state.writing = false
    state.length -= size
    clock.nextTick(() => {
      callback?.(error ?? null)
      if (!state.needDrain || state.length > 0 || state.ending || state.destroyed) return
      state.needDrain = false
      stream.emit('drain')
    })
    if (error) stream.destroy(error)
    else if (returned) advance(stream)
  })
  returned = true
}

/** Writes what waits, for as long as the writes end at once, and finishes after the last. */
function advance(stream) {
  const state = stream._writableState
  const isIdle = () => state.constructed && !state.writing && !state.destroyed && state.corked === 0
  while (isIdle() && state.buffered.length > 0) writeOne(stream, state.buffered.shift())
  if (isIdle() && state.ending && !state.finalCalled) finish(stream)
}

Object.defineProperties(Writable.prototype, { ...lifecycle.members, ...Object.getOwnPropertyDescriptors({
  _write(chunk, encoding, done) {
    if (!this._writev) throw lifecycle.notImplemented('_write')
    this._writev([{ chunk, encoding }], done)
  },
  write(data, ...rest) {
    const state = this._writableState
    const callback = rest.find(argument => typeof argument === 'function')
    if (state.ending) {
      const error = coded(Error, 'ERR_STREAM_WRITE_AFTER_END', 'write after end')
      clock.nextTick(() => callback?.(error))
      this.destroy(error)
      return false
    }
    const encoding = typeof rest[0] === 'string' ? rest[0] : state.defaultEncoding
    const keeps = state.objectMode || (typeof data === 'string' && !state.decodeStrings)
    const chunk = keeps ? data : lifecycle.asBuffer(data, encoding)
    const size = state.objectMode ? 1 : chunk.length
    state.length += size
    state.buffered.push({ chunk, encoding: keeps ? encoding : 'buffer', size, callback })
    advance(this)
    state.needDrain ||= state.length >= state.highWaterMark
    return state.length < state.highWaterMark
  },
  end(...args) {
    if (typeof args.at(-1) === 'function') this.once('finish', args.pop())
    if (args[0] != null) Writable.prototype.write.call(this, args[0], args[1])
    Object.assign(this._writableState, { ending: true, ended: true, corked: 0 })
    advance(this)
    return this
  },
  cork() { this._writableState.corked++ },
  uncork() {
    if (this._writableState.corked > 0) this._writableState.corked--
    advance(this)
  },
  setDefaultEncoding(encoding) {
    this._writableState.defaultEncoding = encoding
    return this
  },
  get writable() { return Boolean(this._writableState) && this._writableState.writable !== false && !this._writableState.destroyed && !this._writableState.ending },
  set writable(value) { if (this._writableState) this._writableState.writable = Boolean(value) },
  get writableAborted() { return this._writableState.destroyed && !this._writableState.finished },
}) })

const STATE_VIEWS = { Finished: 'finished', ObjectMode: 'objectMode', Buffer: 'buffered', Ended: 'ending', NeedDrain: 'needDrain', HighWaterMark: 'highWaterMark', Corked: 'corked', Length: 'length' }
for (const [name, field] of Object.entries(STATE_VIEWS)) {
  Object.defineProperty(Writable.prototype, `writable${name}`, { get() { return this._writableState?.[field] }, configurable: true })
}

// A duplex stream does not inherit from Writable, yet counts as one.
Object.defineProperty(Writable, Symbol.hasInstance, {
  value(value) { return Function.prototype[Symbol.hasInstance].call(this, value) || (this === Writable && value?._writableState instanceof WritableState) },
  configurable: true,
})

module.exports = Object.assign(Writable, { WritableState })
