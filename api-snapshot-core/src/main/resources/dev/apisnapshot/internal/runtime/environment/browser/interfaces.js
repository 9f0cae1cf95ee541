// Builds the browser's classes from the generated table, which gives each [base, length, members, statics].
// A member is `name:value` or `name(length):value`. Without a behaviour of its own it is at rest: an attribute holds
// that value until it is assigned, and a method returns it. `?` stands for a value that cannot be made up.
const { unavailable } = require('../errors.js')
const { forward, rename } = require('../functions.js')
const origins = require('../origins.js')
const { nodeGlobal } = require('../shapes.js')
const { handlerProperty } = require('../web/events.js')
const { isBrowserOnly } = require('./names.js')

const RESTING = { __proto__: null, string: () => '', null: () => null, false: () => false, void() {}, array: () => [], promise: () => new Promise(() => {}) }
const isNumber = text => /^-?\d/.test(text)
const isConstant = ({ name, value }) => /^[A-Z][A-Z\d_]*$/.test(name) && isNumber(value)

const classes = new Map()
const attributes = new WeakMap()

/**
 * @param {object} holder
 * @returns {object} the values of its attributes
 */
function attributesOf(holder) {
  if (!attributes.has(holder)) attributes.set(holder, Object.create(null))
  return attributes.get(holder)
}

/**
 * @param {string} name an interface
 * @param {object} [values] attributes
 * @returns {object} an instance, made without its constructor
 */
function create(name, values) {
  const instance = Object.create(interfaceNamed(name).prototype)
  Object.assign(attributesOf(instance), values)
  return instance
}

/**
 * @param {string} list members as the table writes them
 * @returns {{name: string, length?: string, value: string}[]}
 */
const parseMembers = list => Array.from(list.matchAll(/(\w+)(?:\((\d+)\))?:(\S+)/g), ([, name, length, value]) => ({ name, length, value }))

/**
 * @param {{name: string, length?: string, value: string}} member
 * @param {string} label the holder's name
 * @param {Function} [behaviour] of a method
 * @returns {unknown} the method, or the attribute's value at rest
 */
function restingMember({ name, length, value }, label, behaviour) {
  const rest = () => {
    if (value === '?') throw unavailable(`${label}.${name}`)
    return value in RESTING ? RESTING[value]() : isNumber(value) ? Number(value) : create(value)
  }
  return length === undefined ? rest() : rename(forward('method', behaviour ?? rest), name, Number(length))
}

function describeMember(member, label, own) {
  const { name, length, value } = member
  if (length !== undefined) return { value: restingMember(member, label, own?.value), writable: true }
  if (isConstant(member)) return { value: Number(value) }
  if (/^on[a-z]/.test(name) && value === 'null') return handlerProperty(name.slice(2))
  return {
    get: own?.get ?? function () {
      const values = attributesOf(this)
      return name in values ? values[name] : (values[name] = value === '?' ? undefined : restingMember(member, label))
    },
    set: own?.set ?? function (assigned) { attributesOf(this)[name] = assigned },
  }
}

/**
 * @param {object} target
 * @param {string} list members as the table writes them
 * @param {string} label the target's name
 * @param {object} [behaviour] the members that do something
 * @returns {object} the target
 */
function defineMembers(target, list, label, behaviour = {}) {
  for (const member of parseMembers(list)) {
    const descriptor = describeMember(member, label, Object.getOwnPropertyDescriptor(behaviour, member.name))
    Object.defineProperty(target, member.name, { ...descriptor, enumerable: true, configurable: true })
  }
  return target
}

function createClass(Base, initialize) {
  if (!Base) return class { constructor(...args) { initialize?.apply(this, args) } }
  return class extends Base {
    constructor(...args) {
      super(...args)
      initialize?.apply(this, args)
    }
  }
}

function build(name) {
  const [base, length, members, statics] = require('../tables/browser-interfaces.json')[name]
  const behaviour = require('./behaviours.js')(name)
  const Type = rename(createClass(base && interfaceNamed(base), behaviour.initialize), name, length)
  classes.set(name, Type)
  defineMembers(defineMembers(Type, statics, name).prototype, members, name, behaviour)
  Object.defineProperty(Type.prototype, Symbol.toStringTag, { value: name, configurable: true })
  if (/\bitem\(/.test(members)) Object.defineProperty(Type.prototype, Symbol.iterator, { value: Array.prototype.values, writable: true, configurable: true })
  const origin = { global: name }
  origins.set(Type, origin).set(Type.prototype, origin)
  return Type
}

/**
 * @param {string} name
 * @returns {Function} the browser's class; Node's serves where both have it, but for Navigator, which differs widely
 */
function interfaceNamed(name) {
  if (name === 'Error') return Error
  return classes.get(name) ?? (isBrowserOnly(name) || name === 'Navigator' ? build(name) : nodeGlobal(name))
}

module.exports = { attributesOf, create, defineMembers, interfaceNamed, parseMembers, restingMember }
