// Modules really run, since the names and values that a package exports may come from them.
const { view } = require('../bytes.js')
const { schedule } = require('../clock.js')
const { unavailable } = require('../errors.js')
const { callbackFor, entering, errors, functionAt, instanceAt, machine } = require('../wasm/bridge.js')
const { Global, Memory, Table, Tag, numberOfUnshared } = require('../wasm/state.js')

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]
const CLASSES = { global: Global, memory: Memory, table: Table, tag: Tag }
const compiled = new WeakMap()

function copyOf(source) {
  if (!ArrayBuffer.isView(source) && typeof source?.byteLength !== 'number') throw new TypeError('The first argument must be a buffer source')
  return view(source).slice()
}

const hasHeader = bytes => HEADER.every((byte, i) => bytes[i] === byte)

/** A module that cannot be read may be right for Node.js, so it fails the entry when it is used, and is no CompileError. */
function factsOf(module) {
  const facts = compiled.get(module)
  if (!facts) throw new TypeError('The first argument must be a WebAssembly.Module')
  return facts.fault === undefined ? facts : machine().cannotRun(facts.fault)
}

class Module {
  constructor(source) {
    const bytes = copyOf(source)
    if (!hasHeader(bytes)) throw new errors.CompileError('The bytes do not start as a WebAssembly module does')
    compiled.set(this, machine().compile(bytes.buffer))
  }

  static imports(module) { return factsOf(module).imports.map(({ module, name, kind }) => ({ module, name, kind })) }
  static exports(module) { return factsOf(module).exports.map(({ name, kind }) => ({ name, kind })) }
  static customSections(module, name) { return machine().customSections(factsOf(module).number, name) }
}

function link({ module, name, kind, type }, imports) {
  const holder = imports?.[module]
  if (Object(holder) !== holder) throw new TypeError(`The imports of the WebAssembly module lack the object "${module}"`)
  const value = holder[name]
  if (kind === 'function' && typeof value === 'function') return callbackFor(value, type)
  if (kind !== 'function' && value instanceof CLASSES[kind]) return kind === 'tag' ? value : numberOfUnshared(value)
  if (kind === 'global' && (type === 'externref' || ['number', 'bigint'].includes(typeof value))) return numberOfUnshared(new Global({ value: type }, value))
  throw new errors.LinkError(`The import "${module}" "${name}" must be a ${kind}`)
}

class Instance {
  #exports = Object.create(null)

  constructor(module, imports) {
    const facts = factsOf(module)
    const numbers = entering(() => machine().instantiate(facts.number, facts.imports.map(wanted => link(wanted, imports))))
    facts.exports.forEach(({ name, kind }, i) => {
      this.#exports[name] = kind === 'function' ? functionAt(numbers[i]) : instanceAt(CLASSES[kind], numbers[i])
    })
    Object.freeze(this.#exports)
  }

  get exports() { return this.#exports }
}

/** As in Node.js, this ends in a later task, so a module that no top-level await waits for is never read. */
async function compile(source) {
  const bytes = copyOf(source)
  await new Promise(resolve => schedule(resolve, 0))
  return new Module(bytes)
}

async function instantiate(source, imports) {
  if (compiled.has(source)) return new Instance(source, imports)
  const module = await compile(source)
  return { module, instance: new Instance(module, imports) }
}

/** Packages choose a build by this answer, so it is yes only for what can run here. */
function validate(source) {
  const bytes = copyOf(source)
  return hasHeader(bytes) && machine().compile(bytes.buffer).usesSimd === false
}

const bodyOf = async response => (await response).arrayBuffer()

const running = {
  ...errors, Module, Instance, Global, Memory, Table, Tag, compile, instantiate, validate,
  compileStreaming: response => bodyOf(response).then(compile),
  instantiateStreaming: (response, imports) => bodyOf(response).then(bytes => instantiate(bytes, imports)),
}

/** What format 1 was recorded with: each use fails in a way that a script can catch. */
function refusing() {
  const rejecting = ['compile', 'instantiate', 'compileStreaming', 'instantiateStreaming']
    .map(name => [name, () => Promise.reject(unavailable(`WebAssembly.${name}`))])
  return { ...errors, ...Object.fromEntries(rejecting), validate: () => false }
}

exports.WebAssembly = host.webAssembly ? running : refusing()
