const { checkType, coded } = require('../errors.js')

const errorMonitor = Symbol('events.errorMonitor')
let defaultMaxListeners = 10

// A plain function, because packages inherit with `EventEmitter.call(this)`. The fields are Node's, which packages read.
function EventEmitter(options) {
  EventEmitter.init.call(this, options)
}

const listenersOf = (emitter, type) => [emitter._events?.[type] ?? []].flat()
const unwrap = listener => listener.listener ?? listener

function store(emitter, type, listeners) {
  const events = emitter._events ??= Object.create(null)
  if (listeners.length === 0) delete events[type]
  else events[type] = listeners.length === 1 ? listeners[0] : listeners
  emitter._eventsCount = Reflect.ownKeys(events).length
}

function add(emitter, type, listener, first) {
  checkType(listener, 'function', 'listener')
  if (emitter._events?.newListener) emitter.emit('newListener', type, unwrap(listener))
  const others = listenersOf(emitter, type)
  store(emitter, type, first ? [listener, ...others] : [...others, listener])
  return emitter
}

function onlyOnce(emitter, type, listener) {
  checkType(listener, 'function', 'listener')
  let fired = false
  const wrapper = (...args) => {
    if (fired) return undefined
    fired = true
    emitter.removeListener(type, wrapper)
    return listener.apply(emitter, args)
  }
  return Object.assign(wrapper, { listener })
}

Object.assign(EventEmitter.prototype, {
  addListener(type, listener) { return add(this, type, listener, false) },
  prependListener(type, listener) { return add(this, type, listener, true) },
  once(type, listener) { return this.on(type, onlyOnce(this, type, listener)) },
  prependOnceListener(type, listener) { return this.prependListener(type, onlyOnce(this, type, listener)) },
  removeListener(type, listener) {
    const listeners = listenersOf(this, type)
    const index = listeners.findLastIndex(other => other === listener || other.listener === listener)
    if (index < 0) return this
    store(this, type, listeners.toSpliced(index, 1))
    if (this._events.removeListener) this.emit('removeListener', type, unwrap(listener))
    return this
  },
  removeAllListeners(...types) {
    for (const type of types.length > 0 ? types : this.eventNames()) {
      for (const listener of listenersOf(this, type).reverse()) this.removeListener(type, listener)
    }
    return this
  },
  emit(type, ...args) {
    const listeners = listenersOf(this, type)
    if (type === 'error') {
      if (this._events?.[errorMonitor]) this.emit(errorMonitor, ...args)
      if (listeners.length === 0) throw args[0] instanceof Error ? args[0] : coded(Error, 'ERR_UNHANDLED_ERROR', `Unhandled error. (${String(args[0])})`)
    }
    for (const listener of listeners) listener.apply(this, args)
    return listeners.length > 0
  },
  listeners(type) { return listenersOf(this, type).map(unwrap) },
  rawListeners(type) { return listenersOf(this, type) },
  listenerCount(type, listener) { return listenersOf(this, type).filter(other => !listener || unwrap(other) === listener).length },
  eventNames() { return Reflect.ownKeys(this._events ?? {}) },
  getMaxListeners() { return this._maxListeners ?? defaultMaxListeners },
  setMaxListeners(count) {
    this._maxListeners = count
    return this
  },
})

function listenOnce(source, type, listener) {
  if (typeof source.once === 'function') source.once(type, listener)
  else source.addEventListener(type, listener, { once: true })
}

module.exports = Object.assign(EventEmitter, {
  errorMonitor,
  init() {
    if (!this._events || this._events === Object.getPrototypeOf(this)._events) {
      this._events = Object.create(null)
      this._eventsCount = 0
    }
    this._maxListeners ??= undefined
  },
  once: (source, type) => new Promise((resolve, reject) => {
    if (type !== 'error') source.once?.('error', reject)
    listenOnce(source, type, (...args) => {
      source.removeListener?.('error', reject)
      resolve(args)
    })
  }),
  addAbortListener(signal, listener) {
    listenOnce(signal, 'abort', listener)
    return { [Symbol.dispose]: () => signal.removeEventListener('abort', listener) }
  },
  getEventListeners: (source, type) => source.listeners?.(type) ?? require('../web/events.js').listenersOf(source, type),
  listenerCount: (emitter, type) => emitter.listenerCount(type),
  getMaxListeners: source => source.getMaxListeners?.() ?? defaultMaxListeners,
  setMaxListeners(count, ...sources) {
    if (sources.length === 0) defaultMaxListeners = count
    for (const source of sources) source.setMaxListeners?.(count)
  },
})

Object.defineProperty(EventEmitter, 'defaultMaxListeners', {
  get: () => defaultMaxListeners,
  set(count) { defaultMaxListeners = count },
  configurable: true,
})
