const clock = require('../clock.js')
const { nodeGlobal } = require('../shapes.js')
const { domException } = require('./dom-exception.js')
const { handlerProperty } = require('./events.js')

const reasons = new WeakMap()
const createSignal = () => Object.create(nodeGlobal('AbortSignal').prototype)

function abort(signal, reason = domException('AbortError', 'This operation was aborted')) {
  if (reasons.has(signal)) return signal
  reasons.set(signal, reason)
  signal.dispatchEvent(new (nodeGlobal('Event'))('abort'))
  return signal
}

class AbortSignal {
  constructor() { throw require('../errors.js').coded(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor') }
  static abort(reason) { return abort(createSignal(), reason) }

  static timeout(delay) {
    const signal = createSignal()
    clock.schedule(() => abort(signal, domException('TimeoutError', 'The operation was aborted due to timeout')), delay)
    return signal
  }

  static any(sources) {
    const signal = createSignal()
    for (const source of sources) {
      if (source.aborted) return abort(signal, source.reason)
      source.addEventListener('abort', () => abort(signal, source.reason))
    }
    return signal
  }

  get aborted() { return reasons.has(this) }
  get reason() { return reasons.get(this) }
  throwIfAborted() { if (this.aborted) throw this.reason }
}

Object.defineProperty(AbortSignal.prototype, 'onabort', handlerProperty('abort'))

class AbortController {
  #signal = createSignal()

  get signal() { return this.#signal }
  abort(reason) { abort(this.#signal, reason) }
}

module.exports = { AbortController, AbortSignal }
