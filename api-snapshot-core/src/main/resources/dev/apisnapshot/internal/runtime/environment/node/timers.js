const clock = require('../clock.js')
const { checkType } = require('../errors.js')

const active = new Map()
let lastId = 0

class Timeout {
  #id = ++lastId
  #referenced = true
  #task
  #run
  #delay

  constructor(callback, delay, args, repeats) {
    checkType(callback, 'function', 'callback')
    this.#delay = delay
    this.#run = () => {
      if (repeats) this.refresh()
      else active.delete(this.#id)
      callback.apply(this, args)
    }
    this.refresh()
  }

  refresh() {
    if (this.#task) clock.cancel(this.#task)
    this.#task = clock.schedule(this.#run, this.#delay)
    active.set(this.#id, this)
    return this
  }

  unref() {
    this.#referenced = false
    return this
  }

  ref() {
    this.#referenced = true
    return this
  }

  hasRef() {
    return this.#referenced
  }

  close() {
    clock.cancel(this.#task)
    active.delete(this.#id)
    return this
  }

  [Symbol.toPrimitive]() {
    return this.#id
  }
}

const delayOf = delay => delay >= 1 && delay < 2 ** 31 ? Math.trunc(delay) : 1

function clear(timer) {
  (timer instanceof Timeout ? timer : active.get(Number(timer)))?.close()
}

module.exports = {
  setTimeout: (callback, delay, ...args) => new Timeout(callback, delayOf(delay), args, false),
  setInterval: (callback, delay, ...args) => new Timeout(callback, delayOf(delay), args, true),
  setImmediate: (callback, ...args) => new Timeout(callback, 0, args, false),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
}
