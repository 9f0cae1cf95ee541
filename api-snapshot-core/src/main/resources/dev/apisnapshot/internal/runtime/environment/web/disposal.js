// The classes of explicit resource management.
const { nodeGlobal } = require('../shapes.js')

const disposers = new WeakMap()

class SuppressedError extends Error {
  constructor(error, suppressed, message) {
    super(message)
    Object.defineProperties(this, { error: { value: error, writable: true, configurable: true }, suppressed: { value: suppressed, writable: true, configurable: true } })
  }
}

function pending(stack) {
  if (!disposers.has(stack)) throw new ReferenceError('Cannot use an already-disposed stack')
  return disposers.get(stack)
}

function takeAll(stack) {
  const taken = disposers.get(stack) ?? []
  disposers.delete(stack)
  return taken
}

function throwAll(errors) {
  if (errors.length > 0) throw errors.reduce((suppressed, error) => new (nodeGlobal('SuppressedError'))(error, suppressed))
}

const createStack = disposeOf => class {
  constructor() { disposers.set(this, []) }
  get disposed() { return !disposers.has(this) }
  defer(dispose) { pending(this).unshift(dispose) }

  use(value) {
    if (value != null) pending(this).unshift(disposeOf(value).bind(value))
    return value
  }

  adopt(value, dispose) {
    pending(this).unshift(() => dispose(value))
    return value
  }

  move() {
    const moved = new this.constructor()
    disposers.set(moved, pending(this))
    disposers.delete(this)
    return moved
  }
}

const DisposableStack = createStack(value => value[Symbol.dispose])
const AsyncDisposableStack = createStack(value => value[Symbol.asyncDispose] ?? value[Symbol.dispose])

DisposableStack.prototype.dispose = function () {
  const errors = []
  for (const dispose of takeAll(this)) {
    try {
      dispose()
    } catch (error) {
      errors.push(error)
    }
  }
  throwAll(errors)
}

AsyncDisposableStack.prototype.disposeAsync = async function () {
  const errors = []
  for (const dispose of takeAll(this)) await Promise.try(dispose).catch(error => errors.push(error))
  throwAll(errors)
}

module.exports = { SuppressedError, DisposableStack, AsyncDisposableStack }
