// GraalJS has Java classes for each operator and built-in, so this uses those that packages often do.
import { EventEmitter } from 'node:events'
import path from 'node:path'

export * from './parts/values.js'
export * as values from './parts/values.js'

export class Store extends EventEmitter {
  static #count = 0
  static kind = Symbol.for('store')
  #items = new Map()

  constructor({ name = 'store', ...rest } = {}, ...items) {
    super()
    Object.assign(this, { name, ...rest })
    for (const item of items) this.#items.set(Store.#count++, item)
  }

  get size() {
    return this.#items?.size ?? 0
  }

  async load() {
    return await Promise.all([...this])
  }

  * [Symbol.iterator]() {
    yield* this.#items.values()
  }
}

export const store = new Store({}, 1, 2)
export const loaded = store.load().then(items => items.length)
export default path.join('a', import.meta.url)
