// Channels whose ends are both in this context.
const clock = require('../clock.js')
const { nodeGlobal } = require('../shapes.js')
const { handlerProperty } = require('./events.js')

const peers = new WeakMap()
const unwrapping = new WeakMap()
const broadcasters = new Set()

function send(target, message) {
  const data = require('./structured-clone.js').structuredClone(message)
  clock.schedule(() => target.dispatchEvent(new (nodeGlobal('MessageEvent'))('message', { data })), 0)
}

function withData(listener) {
  if (!unwrapping.has(listener)) unwrapping.set(listener, function (event) { listener.call(this, event.data) })
  return unwrapping.get(listener)
}

class NodeEventTarget {
  on(type, listener) { return this.addEventListener(type, withData(listener)) ?? this }
  once(type, listener) { return this.addEventListener(type, withData(listener), { once: true }) ?? this }
  off(type, listener) { return this.removeEventListener(type, withData(listener)) ?? this }
  addListener(type, listener) { return this.on(type, listener) }
  removeListener(type, listener) { return this.off(type, listener) }
}

class MessagePort {
  static ['^'] = NodeEventTarget

  constructor() { throw require('../errors.js').coded(TypeError, 'ERR_CONSTRUCT_CALL_INVALID', 'Constructor cannot be called') }
  postMessage(message) { if (peers.has(this)) send(peers.get(this), message) }
  start() {}
  ref() {}
  unref() {}
  hasRef() { return false }

  close() {
    peers.delete(peers.get(this))
    peers.delete(this)
  }
}

class MessageChannel {
  constructor() {
    this.port1 = Object.create(nodeGlobal('MessagePort').prototype)
    this.port2 = Object.create(nodeGlobal('MessagePort').prototype)
    peers.set(this.port1, this.port2).set(this.port2, this.port1)
  }
}

class BroadcastChannel {
  #name

  constructor(name) {
    this.#name = String(name)
    broadcasters.add(this)
  }

  get name() { return this.#name }
  postMessage(message) { for (const other of broadcasters) if (other !== this && other.name === this.#name) send(other, message) }
  close() { broadcasters.delete(this) }
  ref() { return this }
  unref() { return this }
}

for (const { prototype } of [MessagePort, BroadcastChannel]) {
  Object.defineProperties(prototype, { onmessage: handlerProperty('message'), onmessageerror: handlerProperty('messageerror') })
}

module.exports = { MessageChannel, MessagePort, BroadcastChannel }
