const { builtin } = require('../index.js')

const PHASES = ['start', 'end', 'asyncStart', 'asyncEnd', 'error']
const channels = new Map()

class Channel {
  #subscribers = []
  #stores = new Map()

  constructor(name) {
    Object.assign(this, { _subscribers: undefined, _stores: undefined, name })
  }

  static [Symbol.hasInstance](value) { return Object(value) === value && #subscribers in value }
  get hasSubscribers() { return this.#subscribers.length + this.#stores.size > 0 }
  subscribe(subscriber) { this.#subscribers = [...this.#subscribers, subscriber] }
  publish(message) { for (const subscriber of this.#subscribers) subscriber(message, this.name) }
  bindStore(store, transform = message => message) { this.#stores.set(store, transform) }
  unbindStore(store) { return this.#stores.delete(store) }

  unsubscribe(subscriber) {
    const index = this.#subscribers.indexOf(subscriber)
    if (index >= 0) this.#subscribers = this.#subscribers.toSpliced(index, 1)
    return index >= 0
  }

  runStores(message, callback, self, ...args) {
    const run = () => {
      this.publish(message)
      return callback.apply(self, args)
    }
    return [...this.#stores].reduce((inner, [store, transform]) => () => store.run(transform(message), inner), run)()
  }
}

function channel(name) {
  if (!channels.has(name)) channels.set(name, new (builtin('diagnostics_channel').Channel)(name))
  return channels.get(name)
}

class TracingChannel {
  constructor(source) {
    for (const phase of PHASES) Object.defineProperty(this, phase, { value: typeof source === 'string' ? channel(`tracing:${source}:${phase}`) : source[phase] })
  }

  get hasSubscribers() { return PHASES.some(phase => this[phase].hasSubscribers) }
  subscribe(handlers) { for (const phase of PHASES) if (handlers[phase]) this[phase].subscribe(handlers[phase]) }
  unsubscribe(handlers) { return PHASES.filter(phase => handlers[phase] && !this[phase].unsubscribe(handlers[phase])).length === 0 }

  traceSync(callback, context = {}, self, ...args) {
    return this.start.runStores(context, () => {
      try {
        return (context.result = callback.apply(self, args))
      } catch (error) {
        this.error.publish(Object.assign(context, { error }))
        throw error
      } finally {
        this.end.publish(context)
      }
    })
  }

  tracePromise(callback, context, self, ...args) { return this.traceSync(callback, context, self, ...args) }
  traceCallback(callback, position, context, self, ...args) { return this.traceSync(callback, context, self, ...args) }
}

module.exports = {
  Channel,
  channel,
  hasSubscribers: name => channel(name).hasSubscribers,
  subscribe: (name, subscriber) => channel(name).subscribe(subscriber),
  unsubscribe: (name, subscriber) => channel(name).unsubscribe(subscriber),
  tracingChannel: source => new TracingChannel(source),
}
