const clock = require('../clock.js')

const states = new WeakMap()
const registrations = new WeakMap()
let parentOf = () => null

class Event {
  constructor(type, init) {
    states.set(this, {
      type: String(type), bubbles: Boolean(init?.bubbles), cancelable: Boolean(init?.cancelable), composed: Boolean(init?.composed),
      target: null, currentTarget: null, eventPhase: 0, defaultPrevented: false, cancelBubble: false, isTrusted: false, timeStamp: clock.read(), path: [],
    })
  }

  get srcElement() { return this.target }
  get returnValue() { return !this.defaultPrevented }
  initEvent(type, bubbles = false, cancelable = false) { Object.assign(states.get(this), { type, bubbles, cancelable }) }
  composedPath() { return [...states.get(this).path] }
  preventDefault() { states.get(this).defaultPrevented = this.cancelable }
  stopPropagation() { states.get(this).cancelBubble = true }
  stopImmediatePropagation() { Object.assign(states.get(this), { cancelBubble: true, stopped: true }) }
}

class CustomEvent extends Event {
  constructor(type, init) {
    super(type, init)
    states.get(this).detail = init?.detail ?? null
  }
}

class MessageEvent extends Event {
  constructor(type, init) {
    super(type, init)
    Object.assign(states.get(this), { data: init?.data ?? null, origin: init?.origin ?? '', lastEventId: '', source: init?.source ?? null, ports: init?.ports ?? [] })
  }
}

function expose(Type, fields) {
  for (const field of fields) Object.defineProperty(Type.prototype, field, { get() { return states.get(this)[field] }, configurable: true })
}

expose(Event, ['type', 'bubbles', 'cancelable', 'composed', 'target', 'currentTarget', 'eventPhase', 'defaultPrevented', 'cancelBubble', 'isTrusted', 'timeStamp'])
expose(CustomEvent, ['detail'])
expose(MessageEvent, ['data', 'origin', 'lastEventId', 'source', 'ports'])

const registered = target => registrations.get(target) ?? []
const captures = options => Boolean(typeof options === 'object' ? options?.capture : options)
const find = (target, type, listener, options) => registered(target).find(other => other.type === type && other.listener === listener && other.capture === captures(options))

function remove(target, registration) {
  registrations.set(target, registered(target).filter(other => other !== registration))
}

function invoke(target, event, listener) {
  try {
    if (typeof listener === 'function') listener.call(target, event)
    else listener?.handleEvent(event)
  } catch (error) {
    clock.reportUncaught(error)
  }
}

function deliver(target, event, capture) {
  const state = states.get(event)
  if (state.cancelBubble) return
  Object.assign(state, { currentTarget: target, eventPhase: target === state.target ? 2 : capture ? 1 : 3 })
  if (!capture && typeof handlers.get(target)?.[state.type] === 'function') invoke(target, event, handlers.get(target)[state.type])
  for (const registration of registered(target)) {
    if (registration.type !== state.type || registration.capture !== capture || state.stopped) continue
    if (registration.once) remove(target, registration)
    invoke(target, event, registration.listener)
  }
}

// A call without a receiver is one on the window.
class EventTarget {
  addEventListener(type, listener, options) {
    const target = this ?? globalThis
    // Reading `passive` is how packages learn that options are understood.
    const { once, passive, signal } = Object(options)
    if (!listener || signal?.aborted || find(target, type, listener, options)) return
    const registration = { type, listener, capture: captures(options), once, passive }
    registrations.set(target, [...registered(target), registration])
    signal?.addEventListener('abort', () => remove(target, registration))
  }

  removeEventListener(type, listener, options) {
    remove(this ?? globalThis, find(this ?? globalThis, type, listener, options))
  }

  dispatchEvent(event) {
    const state = states.get(event)
    if (!state) throw require('../errors.js').invalidType('event', 'Event', event)
    const path = []
    for (let target = this ?? globalThis; target; target = parentOf(target)) path.push(target)
    Object.assign(state, { target: path[0], path })
    for (const target of path.toReversed()) deliver(target, event, true)
    for (const target of state.bubbles ? path : [path[0]]) deliver(target, event, false)
    Object.assign(state, { currentTarget: null, eventPhase: 0, path: [], cancelBubble: false, stopped: false })
    return !state.defaultPrevented
  }
}

const handlers = new WeakMap()

module.exports = {
  Event,
  EventTarget,
  CustomEvent,
  MessageEvent,

  /** @type {(target: object, type: string) => Function[]} */
  listenersOf: (target, type) => registered(target).filter(other => other.type === type).map(other => other.listener),

  /** @type {(type: string) => PropertyDescriptor} the accessor for a property such as `onabort` */
  handlerProperty: type => ({
    get() { return handlers.get(this ?? globalThis)?.[type] ?? null },
    set(handler) { handlers.set(this ?? globalThis, { ...handlers.get(this ?? globalThis), [type]: handler }) },
    enumerable: true,
    configurable: true,
  }),

  /** @type {(event: object, detail: unknown) => void} */
  setDetail(event, detail) { states.get(event).detail = detail },

  /** @type {(parent: (target: object) => object | null) => void} lets events travel through a tree */
  propagateThrough(parent) { parentOf = parent },
}
