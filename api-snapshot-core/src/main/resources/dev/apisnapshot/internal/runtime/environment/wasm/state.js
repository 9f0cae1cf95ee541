// What a module can import and export beside functions.
const { bind, bufferOf, entering, fromWasm, machine, numberOf, toWasm } = require('./bridge.js')

const PAGE_BYTES = 65536
const MOST_PAGES = 65536
const MOST_ELEMENTS = 10_000_000
const DEFAULTS = { __proto__: null, i32: 0, i64: 0n, f32: 0, f64: 0, externref: undefined, anyfunc: null }

/** Code makes these to get a SharedArrayBuffer. No module can run on one. */
const sharedBuffers = new WeakMap()

function count(value, most) {
  const whole = Math.trunc(value)
  if (!(whole >= 0)) throw new TypeError(`${value} is not a size or an index`)
  if (whole > most) throw new RangeError(`${value} is above ${most}`)
  return whole
}

function limitsOf({ initial, maximum }, most) {
  const upper = maximum === undefined ? most : Math.min(count(maximum, Infinity), most)
  return [count(initial, upper), upper]
}

function grown(before) {
  if (before < 0) throw new RangeError('It cannot grow that much')
  return before
}

function convert(type, value) {
  if (!(type in DEFAULTS)) throw new TypeError(`${type} is not a type of WebAssembly`)
  return toWasm(type, value === undefined ? DEFAULTS[type] : value)
}

class Memory {
  constructor(descriptor) {
    const [initial, maximum] = limitsOf(descriptor, MOST_PAGES)
    if (descriptor.shared) sharedBuffers.set(this, new SharedArrayBuffer(initial * PAGE_BYTES))
    else bind(this, machine().newMemory(initial, maximum))
  }

  get buffer() { return sharedBuffers.get(this) ?? bufferOf(numberOf(this)) }
  grow(pages) { return grown(entering(() => machine().growMemory(numberOfUnshared(this), count(pages, MOST_PAGES)))) }
}

const numberOfUnshared = item => sharedBuffers.has(item) ? machine().cannotRun('it shares its memory between threads') : numberOf(item)

function fill(table, from, to, value) {
  const element = convert(machine().elementType(table), value)
  for (let index = from; index < to; index++) machine().setElement(table, index, element)
}

const indexIn = (table, index) => count(index, machine().tableSize(table) - 1)

class Table {
  constructor(descriptor, value) {
    if (!['anyfunc', 'externref'].includes(descriptor.element)) throw new TypeError(`A table cannot hold ${descriptor.element}`)
    const [initial, maximum] = limitsOf(descriptor, MOST_ELEMENTS)
    bind(this, machine().newTable(descriptor.element, initial, maximum))
    fill(numberOf(this), 0, initial, value)
  }

  get length() { return machine().tableSize(numberOf(this)) }

  get(index) {
    const table = numberOf(this)
    return fromWasm(machine().elementType(table), machine().element(table, indexIn(table, index)))
  }

  set(index, value) {
    const at = indexIn(numberOf(this), index)
    fill(numberOf(this), at, at + 1, value)
  }

  grow(elements, value) {
    const before = grown(machine().growTable(numberOf(this), count(elements, MOST_ELEMENTS)))
    fill(numberOf(this), before, this.length, value)
    return before
  }
}

class Global {
  constructor({ value: type, mutable }, value) { bind(this, machine().newGlobal(type, mutable, convert(type, value))) }

  get value() { return fromWasm(machine().globalType(numberOf(this)).type, machine().global(numberOf(this))) }

  set value(value) {
    const { type, mutable } = machine().globalType(numberOf(this))
    if (!mutable) throw new TypeError('The global is immutable')
    machine().setGlobal(numberOf(this), toWasm(type, value))
  }

  valueOf() { return this.value }
}

class Tag {}

module.exports = { Global, Memory, Table, Tag, numberOfUnshared }
