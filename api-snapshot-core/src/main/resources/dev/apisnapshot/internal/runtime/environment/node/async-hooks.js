// A store lasts for the synchronous call and for bound functions. It does not follow promises or timers.
let stores = new Map()
let lastId = 1

function within(entered, action) {
  const left = stores
  stores = entered
  try {
    return action()
  } finally {
    stores = left
  }
}

class AsyncResource {
  #stores = stores
  #id = ++lastId

  static bind(callback, type, self) { return new AsyncResource().bind(callback, self) }
  runInAsyncScope(callback, self, ...args) { return within(this.#stores, () => callback.apply(self, args)) }
  emitDestroy() { return this }
  asyncId() { return this.#id }
  triggerAsyncId() { return 0 }

  bind(callback, self) {
    const resource = this
    return Object.defineProperty(function bound(...args) {
      return resource.runInAsyncScope(callback, self ?? this, ...args)
    }, 'length', { value: callback.length })
  }
}

class AsyncLocalStorage {
  #options

  constructor(options = {}) { this.#options = options }
  static bind(callback) { return AsyncResource.bind(callback) }
  static snapshot() { return AsyncResource.bind((callback, ...args) => callback(...args)) }
  get name() { return this.#options.name ?? '' }
  getStore() { return stores.has(this) ? stores.get(this) : this.#options.defaultValue }
  run(store, callback, ...args) { return within(new Map(stores).set(this, store), () => callback(...args)) }
  exit(callback, ...args) { return this.run(undefined, callback, ...args) }
  enterWith(store) { stores = new Map(stores).set(this, store) }
  disable() { stores.delete(this) }
}

const topResource = {}

module.exports = {
  AsyncLocalStorage,
  AsyncResource,
  createHook: () => ({ enable() { return this }, disable() { return this } }),
  executionAsyncId: () => 0,
  triggerAsyncId: () => 0,
  executionAsyncResource: () => topResource,
}
