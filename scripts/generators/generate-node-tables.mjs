#!/usr/bin/env node
// Records the shape of Node.js 24's built-in modules and globals, one table per module.
// Usage, on Linux: node scripts/generators/generate-node-tables.mjs
// environment/shapes.js reads the tables and describes their format.
import fs from 'node:fs'
import { builtinModules, createRequire } from 'node:module'
import process from 'node:process'
import { URL } from 'node:url'
import { types } from 'node:util'
import vm from 'node:vm'

if (!process.version.startsWith('v24.') || process.platform !== 'linux') throw new Error('Run this with Node.js 24 on Linux.')
process.removeAllListeners('warning')

const OUTPUT = new URL('../../api-snapshot-core/src/main/resources/dev/apisnapshot/internal/runtime/environment/tables/node/', import.meta.url)

/** Members that describe this machine or this run. Only their type is recorded. */
const UNRECORDED = new Set([
  ...['env', 'config', 'argv', 'argv0', 'execArgv', 'execPath', 'title', 'pid', 'ppid', 'arch', 'moduleLoadList', 'stdin', 'stdout',
    'stderr', 'report', 'release', 'allowedNodeEnvironmentFlags', '_events', '_eventsCount', '_preload_modules'].map(key => `process:${key}`),
  'module:_cache', 'module:_extensions', 'module:_pathCache', 'module:globalPaths', 'http:globalAgent', 'https:globalAgent', '_http_agent:globalAgent',
  'console:_stdout', 'console:_stderr', 'console:_times', 'tls:rootCertificates', '_http_common:parsers',
  'globals:Performance/prototype/nodeTiming',
])

/** A value that several modules export belongs to the first of them. */
const FIRST = ['events', 'process', 'stream', 'timers', 'util', 'fs', 'path', 'assert', 'net', 'http']
const rank = name => FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length + (/^(_|constants)/.test(name) ? 1 : 0)

/** V8 has these, and GraalJS does not. */
const BEYOND_GRAAL = ['console', 'WebAssembly', 'SuppressedError', 'DisposableStack', 'AsyncDisposableStack']

const languageGlobals = vm.runInNewContext('Object.getOwnPropertyNames(globalThis)').filter(name => !BEYOND_GRAAL.includes(name))
const globalNames = Object.getOwnPropertyNames(globalThis).filter(name => !languageGlobals.includes(name) && name !== 'global')
const globals = Object.fromEntries(globalNames.map(name => [name, globalThis[name]]))

// Loading `domain`, as `repl` does too, patches EventEmitter and process, so both are loaded once all else is recorded.
const LATE = ['domain', 'repl']
const require = createRequire(import.meta.url)
const moduleNames = builtinModules.map(name => name.replace('node:', '')).sort((a, b) => rank(a) - rank(b))
const load = name => require(`node:${name}`)

const isObject = value => Object(value) === value
const ids = new Map()
const uses = new Map()
const pending = []
const shapes = new Map()

for (const name of languageGlobals.filter(name => isObject(globalThis[name]))) {
  ids.set(globalThis[name], `js:${name}`)
  if (isObject(globalThis[name].prototype)) ids.set(globalThis[name].prototype, `js:${name}#`)
}

const childId = (id, key) => id.endsWith(':') ? id + key : `${id}/${key}`

/** Gives the value its id, unless an earlier path has reached it. */
function claim(value, id) {
  if (ids.has(value)) return ids.get(value)
  const constructor = Object.getOwnPropertyDescriptor(value, 'constructor')?.value
  if (constructor?.prototype === value) {
    claim(constructor, childId(id, 'constructor'))
    return ids.get(value)
  }
  ids.set(value, id)
  if (typeof value === 'function' && Object.hasOwn(value, 'prototype') && isObject(value.prototype) && !ids.has(value.prototype)) ids.set(value.prototype, `${id}#`)
  pending.push(value)
  return id
}

function reference(value, id) {
  const claimed = claim(value, id)
  uses.set(claimed, (uses.get(claimed) ?? 0) + 1)
  return claimed
}

/** Null for Node's private symbols, which no package can name. */
function keyText(key) {
  if (typeof key === 'string') return key
  if (Symbol.keyFor(key) !== undefined) return `@@for:${Symbol.keyFor(key)}`
  const wellKnown = Object.getOwnPropertyNames(Symbol).find(name => Symbol[name] === key)
  return wellKnown ? `@@${wellKnown}` : null
}

const isData = value => Array.isArray(value) && !value.some(isObject)

function describeValue(value, id) {
  if (UNRECORDED.has(id)) return ['given', Array.isArray(value) ? 'array' : typeof value]
  if (value === undefined) return ['undefined']
  if (typeof value === 'symbol') return ['symbol', keyText(value) ?? value.description]
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return [typeof value, String(value)]
  if (!isObject(value) || isData(value)) return ['value', value]
  return ['ref', reference(value, id)]
}

function describeMembers(holder, id, isPrototype) {
  const implied = typeof holder === 'function' ? ['length', 'name', 'prototype', 'arguments', 'caller'] : []
  return Reflect.ownKeys(holder).filter(key => keyText(key) !== null && !implied.includes(key)).map((key) => {
    const { enumerable, writable, configurable, get, set, value } = Object.getOwnPropertyDescriptor(holder, key)
    const flags = Object.entries({ e: enumerable, w: writable, c: configurable, g: get, s: set }).filter(([, on]) => on).map(([flag]) => flag).join('')
    const head = [keyText(key), flags]
    const memberId = childId(id, keyText(key))
    if (!get && !set) return [...head, ...describeValue(value, memberId)]
    return isPrototype ? head : [...head, ...describeValue(holder[key], memberId)]
  })
}

function kindOf(value) {
  if (typeof value !== 'function') return 'object'
  if (types.isGeneratorFunction(value)) return types.isAsyncFunction(value) ? 'asyncGenerator' : 'generator'
  if (types.isAsyncFunction(value)) return 'async'
  if (/^class\b/.test(Function.prototype.toString.call(value))) return 'class'
  return Object.hasOwn(value, 'prototype') ? 'function' : 'method'
}

function describeObject(value, id, usualBase, isPrototype) {
  const base = Object.getPrototypeOf(value)
  const members = describeMembers(value, id, isPrototype)
  return {
    ...base !== usualBase && { base: base && reference(base, childId(id, '^')) },
    ...members.length > 0 && { members },
  }
}

function describe(value, id) {
  const kind = kindOf(value)
  if (kind === 'object') return { kind, ...describeObject(value, id, Object.prototype, false) }
  const constructs = kind === 'class' || kind === 'function'
  const shape = { kind, name: value.name, length: value.length, ...describeObject(value, id, constructs ? Function.prototype : Object.getPrototypeOf(value), false) }
  if (!constructs || !isObject(value.prototype)) return shape
  if (kind === 'function' && !Object.getOwnPropertyDescriptor(value, 'prototype').writable) shape.fixedPrototype = true
  if (ids.get(value.prototype) !== `${id}#`) return kind === 'class' ? shape : { ...shape, sharedPrototype: reference(value.prototype, id) }
  const isBare = Reflect.ownKeys(value.prototype).length === 1 && Object.getPrototypeOf(value.prototype) === Object.prototype
  return isBare && kind === 'function' ? shape : { ...shape, prototype: describeObject(value.prototype, childId(id, 'prototype'), Object.prototype, true) }
}

function claimMembers(holder, id) {
  for (const key of Object.keys(holder).filter(key => !UNRECORDED.has(childId(id, key)))) {
    if (isObject(holder[key]) && !isData(holder[key])) claim(holder[key], childId(id, key))
  }
}

function describePending() {
  for (let value; (value = pending.shift());) shapes.set(ids.get(value), describe(value, ids.get(value)))
}

const index = { globals: {}, modules: {} }
const early = moduleNames.filter(name => !LATE.includes(name))
const documented = early.filter(name => !name.startsWith('_'))
for (const name of documented) claim(load(name), `${name}:`)
claimMembers(load('timers'), 'timers:')
claim(globals.Buffer, 'buffer:Buffer')
claimMembers(globals, 'globals:')
for (const name of early) if (claim(load(name), `${name}:`) === `${name}:`) claimMembers(load(name), `${name}:`)
describePending()
for (const name of moduleNames) index.modules[name] = reference(load(name), `${name}:`)
describePending()
for (const name of globalNames) index.globals[name] = [reference(globals[name], ''), Object.prototype.propertyIsEnumerable.call(globalThis, name)]

// A plain function that one member alone holds is written in place.
for (const shape of [...shapes.values()]) {
  for (const member of [...shape.members ?? [], ...shape.prototype?.members ?? []]) {
    const target = member[2] === 'ref' && uses.get(member[3]) === 1 && !uses.has(`${member[3]}#`) && shapes.get(member[3])
    if (!target || target.kind === 'object' || Object.keys(target).length > 3) continue
    shapes.delete(member[3])
    member.splice(2, 2, target.kind, target.length, ...target.name === member[0] ? [] : [target.name])
  }
}

const lines = object => `{\n${Object.entries(object).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`).join(',\n')}\n}\n`
fs.rmSync(OUTPUT, { recursive: true, force: true })
fs.mkdirSync(OUTPUT, { recursive: true })
for (const [owner, owned] of Map.groupBy(shapes, ([id]) => id.slice(0, id.indexOf(':')))) {
  const table = Object.fromEntries(owned.map(([id, shape]) => [id.slice(owner.length + 1), shape]))
  fs.writeFileSync(new URL(`${owner.replace('/', '.')}.json`, OUTPUT), lines(table))
}
fs.writeFileSync(new URL('../node-globals.json', OUTPUT), lines(index.globals))
fs.writeFileSync(new URL('../node-modules.json', OUTPUT), lines(index.modules))
process.exit(0)
