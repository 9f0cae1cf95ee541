// Builds Node's modules and globals: the shape comes from the generated tables, the behaviour from an implementation
// where there is one. Whatever an implementation has beyond the table is dropped, so it cannot show in a snapshot.
//
// An id is `owner:path`, with `/` between the keys of the path and a final `#` for a function's prototype.
// The key `^` leads to a base that Node.js does not export; an implementation gives it as a member of that name.
// The owner's table maps each path to {kind, name, length, base, members, prototype, sharedPrototype, fixedPrototype}.
// A member is [key, flags, type, ...details]; the flags are enumerable, writable, configurable, getter and setter.
const { unavailable } = require('./errors.js')
const { asConstructor, forward, isClass, rename } = require('./functions.js')
const implementationOf = require('./implementations.js')
const origins = require('./origins.js')

const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyDescriptors, getPrototypeOf, setPrototypeOf } = Object
const FUNCTION_KEYS = ['length', 'name', 'prototype']
const BLANKS = { array: () => [], object: () => ({}), string: () => '', number: () => 0 }

const built = new Map()
/** What an implementation held before it was given its shape. */
const originalMembers = new WeakMap()

function keyOf(text) {
  if (!text.startsWith('@@')) return text
  return text.startsWith('@@for:') ? Symbol.for(text.slice(6)) : Symbol[text.slice(2)] ?? Symbol.for(text)
}

function ownMember(holder, key) {
  if (Object(holder) !== holder) return undefined
  const members = originalMembers.get(holder)
  if (!members) return getOwnPropertyDescriptor(holder, key)
  return Object.hasOwn(members, key) ? members[key] : undefined
}

const valueOf = (member, holder) => member?.get ? member.get.call(holder) : member?.value
const refuse = label => function () { throw unavailable(label) }

function createValue([text, , type, detail, name], implemented, label) {
  if (type === 'ref') return resolve(detail)
  const given = implemented()
  switch (type) {
    case 'value': return given ?? detail
    case 'undefined': return given
    case 'given': return given ?? BLANKS[detail]()
    case 'number': return Number(detail)
    case 'bigint': return BigInt(detail)
    case 'symbol': return given ?? (detail.startsWith('@@') ? keyOf(detail) : Symbol(detail))
    default: return rename(forward(type, given ?? refuse(label)), name ?? text, detail)
  }
}

function accessorsFor(member, own, create, label) {
  if (member.length === 2) return { get: own?.get ?? refuse(label), set: own?.set ?? refuse(label) }
  if (own?.set) return own
  let held
  return { get: () => (held ??= [create()])[0], set(value) { held = [value] } }
}

function defineMember(target, member, implementation, holderLabel) {
  const [text, flags] = member
  const key = keyOf(text)
  const own = ownMember(implementation, key)
  const label = `${holderLabel}.${text}`
  const create = () => createValue(member, () => valueOf(own, implementation), label)
  const descriptor = { enumerable: flags.includes('e'), configurable: flags.includes('c') }
  if (flags.includes('g') || flags.includes('s')) {
    const { get, set } = accessorsFor(member, own, create, label)
    descriptor.get = flags.includes('g') ? get : undefined
    descriptor.set = flags.includes('s') ? set : undefined
  } else {
    descriptor.value = create()
    descriptor.writable = flags.includes('w')
  }
  defineProperty(target, key, descriptor)
}

/** Empties an implementation that becomes the stand-in itself, and remembers what it held. */
function clear(target) {
  if (originalMembers.has(target)) return
  originalMembers.set(target, getOwnPropertyDescriptors(target))
  const kept = typeof target === 'function' ? FUNCTION_KEYS : []
  for (const key of Reflect.ownKeys(target)) if (!kept.includes(key)) Reflect.deleteProperty(target, key)
}

function fill(target, { base, members = [] }, implementation, label) {
  if (target === implementation) clear(target)
  if (base !== undefined) setPrototypeOf(target, base && resolve(base))
  for (const member of members) defineMember(target, member, implementation, label)
}

function createTarget(shape, implementation, label) {
  if (shape.kind === 'object') return implementation && getPrototypeOf(implementation) !== Object.prototype ? implementation : {}
  const target = implementation?.prototype && (shape.prototype || isClass(implementation))
    ? asConstructor(shape.kind, implementation)
    : forward(shape.kind, typeof implementation === 'function' ? implementation : refuse(label))
  return rename(target, shape.name, shape.length)
}

function recordOrigin(value, owner, path, shape) {
  if (path.includes('/')) return
  const ownName = shape.members?.find(member => member[3] === `${owner}:` && member[0] === shape.name)?.[0]
  const origin = owner === 'globals' ? { global: path } : { module: owner, name: path || ownName || 'default' }
  origins.set(value, origin)
  if (shape.prototype) origins.set(value.prototype, origin)
}

function build(id, owner, path) {
  const steps = path === '' ? [] : path.split('/')
  const implementation = steps.reduce((holder, step) => valueOf(ownMember(holder, keyOf(step)), holder), implementationOf(owner))
  // Loading the implementation may have asked for this very value.
  if (built.has(id)) return built.get(id)
  const shape = require(`./tables/node/${owner.replace('/', '.')}.json`)[path]
  const label = (owner === 'globals' ? steps : [`node:${owner}`, ...steps]).join('.')
  const target = createTarget(shape, implementation, label)
  built.set(id, target)
  recordOrigin(target, owner, path, shape)
  if (shape.sharedPrototype) target.prototype = resolve(shape.sharedPrototype)
  if (shape.fixedPrototype) defineProperty(target, 'prototype', { writable: false })
  if (shape.prototype) fill(target.prototype, shape.prototype, implementation?.prototype, `${label}.prototype`)
  fill(target, shape, implementation, label)
  return target
}

/**
 * @param {string} id
 * @returns {any} the stand-in with this id, built on first use
 */
function resolve(id) {
  if (built.has(id)) return built.get(id)
  if (id.endsWith('#')) return resolve(id.slice(0, -1)).prototype
  const colon = id.indexOf(':')
  const [owner, path] = [id.slice(0, colon), id.slice(colon + 1)]
  return owner === 'js' ? globalThis[path] : build(id, owner, path)
}

exports.resolve = resolve

/**
 * @param {string} name
 * @returns {any} Node's global of this name, whatever evaluated code has assigned to it since
 */
exports.nodeGlobal = name => resolve(require('./tables/node-globals.json')[name][0])
