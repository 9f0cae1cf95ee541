// The way to the interpreter, which knows each function, memory, table and global by a number.
const { rename } = require('../functions.js')

const NULL = -1
const errors = { CompileError: class extends Error {}, LinkError: class extends Error {}, RuntimeError: class extends Error {} }
const numbers = new WeakMap()
const wrappers = new Map()
const externals = []
const externalNumbers = new Map()
/** The buffer that each memory has handed out, and its pages at that time. */
const buffers = new Map()
let opened

const machine = () => opened ??= host.webAssembly({ newError: (name, message) => new errors[name](message), pause() {} })

function bind(wrapper, number) {
  numbers.set(wrapper, number)
  wrappers.set(number, wrapper)
  return wrapper
}

function numberOf(wrapper) {
  if (!numbers.has(wrapper)) throw new TypeError('The value is not an object of WebAssembly')
  return numbers.get(wrapper)
}

function toWasm(type, value) {
  switch (type) {
    case 'i32': return value | 0
    case 'i64': return String(BigInt.asIntN(64, value))
    case 'f32': case 'f64': return +value
    case 'anyfunc':
      if (value !== null && typeof value !== 'function') throw new TypeError('The value is neither null nor a function of WebAssembly')
      return value === null ? NULL : numberOf(value)
    default:
      if (value === null) return NULL
      if (!externalNumbers.has(value)) externalNumbers.set(value, externals.push(value) - 1)
      return externalNumbers.get(value)
  }
}

function fromWasm(type, value) {
  switch (type) {
    case 'i64': return BigInt(value)
    case 'anyfunc': return value === NULL ? null : functionAt(value)
    case 'externref': return value === NULL ? null : externals[value]
    default: return value
  }
}

/** Glue code learns that a memory has grown from its old views being empty. */
function detachOutgrown() {
  for (const [number, { buffer, pages }] of buffers) {
    if (machine().pages(number) === pages) continue
    machine().detach(buffer)
    buffers.delete(number)
  }
}

function bufferOf(number) {
  if (!buffers.has(number)) buffers.set(number, { buffer: machine().buffer(number), pages: machine().pages(number) })
  return buffers.get(number).buffer
}

/** Runs code of a module, which may grow a memory. */
function entering(run) {
  try {
    return run()
  } finally {
    detachOutgrown()
  }
}

function functionAt(number) {
  if (wrappers.has(number)) return wrappers.get(number)
  const { parameters, results } = machine().functionType(number)
  const exported = (...args) => {
    const values = entering(() => machine().call(number, parameters.map((type, i) => toWasm(type, args[i]))))
      .map((value, i) => fromWasm(results[i], value))
    return results.length > 1 ? values : values[0]
  }
  return bind(rename(exported, String(machine().functionIndex(number)), parameters.length), number)
}

/** Returns what the interpreter calls for an imported function. */
const callbackFor = (fn, { parameters, results }) => (args) => {
  detachOutgrown()
  const returned = fn(...parameters.map((type, i) => fromWasm(type, args[i])))
  const values = results.length > 1 ? [...returned] : [returned]
  return results.map((type, i) => toWasm(type, values[i]))
}

const instanceAt = (Class, number) => wrappers.get(number) ?? bind(Object.create(Class.prototype), number)

module.exports = { bind, bufferOf, callbackFor, entering, errors, fromWasm, functionAt, instanceAt, machine, numberOf, toWasm }
