// Web streams with default readers and writers, and without backpressure.
const { nodeGlobal } = require('../shapes.js')

const ignore = () => {}

function lock(stream) {
  if (stream.locked) throw require('../errors.js').coded(TypeError, 'ERR_INVALID_STATE', 'Invalid state: the stream is locked')
  locked.add(stream)
  return () => { locked.delete(stream) }
}

const locked = new WeakSet()

class ReadableStream {
  #source
  #started
  #chunks = []
  #outcome
  #wake = ignore
  #closed = Promise.withResolvers()
  #controller = {
    desiredSize: 1,
    enqueue: (chunk) => {
      this.#chunks.push(chunk)
      this.#wake()
    },
    close: () => this.#end({}),
    error: error => this.#end({ error }),
  }

  constructor(source = {}) {
    this.#source = source
    this.#started = Promise.resolve(source.start?.(this.#controller)).catch(this.#controller.error)
  }

  static from(iterable) {
    const iterator = (async function* () { yield* iterable })()
    return new ReadableStream({ pull: controller => iterator.next().then(({ done, value }) => done ? controller.close() : controller.enqueue(value)) })
  }

  #end(outcome) {
    this.#outcome ??= outcome
    this.#closed.resolve()
    this.#wake()
  }

  async #next() {
    if (this.#chunks.length === 0 && !this.#outcome) {
      const woken = new Promise((resolve) => { this.#wake = resolve })
      this.#started = this.#started.then(() => this.#outcome ?? this.#source.pull?.(this.#controller)).catch(this.#controller.error)
      await woken
    }
    if (this.#outcome && 'error' in this.#outcome) throw this.#outcome.error
    return this.#chunks.length > 0 ? { value: this.#chunks.shift(), done: false } : { value: undefined, done: true }
  }

  get locked() { return locked.has(this) }

  async cancel(reason) {
    this.#chunks = []
    this.#end({})
    await this.#source.cancel?.(reason)
  }

  getReader() {
    let last = Promise.resolve()
    const read = () => (last = last.catch(ignore).then(() => this.#next()))
    return { releaseLock: lock(this), read, cancel: reason => this.cancel(reason), closed: this.#closed.promise }
  }

  values() {
    const { read, releaseLock } = this.getReader()
    return (async function* () {
      try {
        for (let result; !(result = await read()).done;) yield result.value
      } finally {
        releaseLock()
      }
    })()
  }

  async pipeTo(destination) {
    const writer = destination.getWriter()
    try {
      for await (const chunk of this) await writer.write(chunk)
    } catch (error) {
      await writer.abort(error)
      throw error
    }
    await writer.close()
  }

  pipeThrough({ readable, writable }) {
    this.pipeTo(writable).catch(ignore)
    return readable
  }
}

class WritableStream {
  #sink
  #last

  constructor(sink = {}) {
    this.#sink = sink
    this.#last = Promise.resolve(sink.start?.({}))
  }

  #queue(step) { return (this.#last = this.#last.then(step).then(ignore)) }
  get locked() { return locked.has(this) }
  close() { return this.#queue(() => this.#sink.close?.()) }
  async abort(reason) { await this.#sink.abort?.(reason) }

  getWriter() {
    return {
      releaseLock: lock(this), desiredSize: 1, ready: Promise.resolve(),
      write: chunk => this.#queue(() => this.#sink.write?.(chunk, {})), close: () => this.close(), abort: reason => this.abort(reason),
    }
  }
}

class TransformStream {
  #readable
  #writable

  constructor(transformer = {}) {
    let output
    this.#readable = new (nodeGlobal('ReadableStream'))({ start(controller) { output = { ...controller, terminate: controller.close } } })
    this.#writable = new (nodeGlobal('WritableStream'))({
      start: () => transformer.start?.(output),
      write: chunk => transformer.transform ? transformer.transform(chunk, output) : output.enqueue(chunk),
      close: async () => output.close(await transformer.flush?.(output)),
      abort: output.error,
    })
  }

  get readable() { return this.#readable }
  get writable() { return this.#writable }
}

module.exports = { ReadableStream, WritableStream, TransformStream }
