// Finds the members of one object or function, and the base at which its listing stops.
const { builtInBase, isBuiltInFunction, isPlatformState } = require('./built-ins.js')
const { LONGEST_CHAIN, isFunctionPrototype } = require('./functions.js')
const { RangeError, descriptorOf, hasOwn, isArray, isObject, isView, mapGet, objectPrototype, ownKeys, ownValue, prototypeOf, sort } = require('./intrinsics.js')
const { isIndex, labelOf } = require('./keys.js')

/**
 * @typedef {{ label: string, hasValue: boolean, value: unknown, get: boolean, set: boolean }} Member
 * @typedef {{ base: string | undefined, end: object | undefined, links: object[] }} Chain
 */

// To reach a typed array's named keys, the engine first makes a string of each index.
const LONGEST_VIEW = 65536

const isFunctionFurniture = key => key === 'prototype' || key === 'caller' || key === 'arguments' || key === 'super_'

class Listing {
  constructor(runsGetters) {
    this.runsGetters = runsGetters
    this.seen = { __proto__: null }
    this.labels = []
  }

  /** Adds a property unless a nearer one hides it. Enumerable getters are read from the receiver. */
  add(holder, key, receiver, takesHiddenMethods) {
    const label = labelOf(key)
    if (label === undefined || label in this.seen) return
    const descriptor = descriptorOf(holder, key)
    if (descriptor === undefined) return
    this.seen[label] = undefined
    const isData = hasOwn(descriptor, 'value')
    if (!descriptor.enumerable && !(takesHiddenMethods && (!isData || typeof descriptor.value === 'function'))) return
    const get = !isData && descriptor.get !== undefined
    const set = !isData && descriptor.set !== undefined
    const member = { label, hasValue: isData, value: descriptor.value, get, set }
    if (receiver !== undefined && descriptor.enumerable && (isData || (get && this.runsGetters))) read(member, receiver, key)
    if (label === 'wtoStringTag' && member.value === 'Module') return
    if (!member.hasValue && !member.get && !set) member.hasValue = true
    this.seen[label] = member
    this.labels[this.labels.length] = label
  }

  addInherited(link, receiver) {
    const keys = ownKeys(link)
    const isFunction = typeof link === 'function'
    for (let i = 0; i < keys.length; i++) {
      const isSkipped = isFunction ? isFunctionFurniture(keys[i]) : keys[i] === 'constructor'
      if (!isSkipped) this.add(link, keys[i], receiver, true)
    }
  }

  /** @returns {Member[]} */
  sorted() {
    const members = sort(this.labels)
    for (let i = 0; i < members.length; i++) members[i] = this.seen[members[i]]
    return members
  }
}

function read(member, receiver, key) {
  try {
    member.value = receiver[key]
    member.hasValue = true
  } catch {
    member.hasValue = false
    member.get = true
  }
}

function append(links, link) {
  if (links.length === LONGEST_CHAIN) throw new RangeError('The prototype chain does not end.')
  links[links.length] = link
}

/**
 * Follows prototypes up to the first that has a name. `links` are the nameless ones before it.
 * @type {(start: object | null, exportedBases: Map<object, string>, own?: object) => Chain}
 */
exports.chainFrom = (start, exportedBases, own) => {
  const links = []
  for (let link = start; link !== null && link !== objectPrototype; link = prototypeOf(link)) {
    const base = builtInBase(link) ?? (link === own ? undefined : mapGet(exportedBases, link))
    if (base !== undefined) return { base, end: link, links }
    append(links, link)
  }
  return { base: undefined, end: undefined, links }
}

function inheritsFromPlatform(chain) {
  let link = chain.end
  for (let i = 0; isObject(link) && link !== objectPrototype && i < LONGEST_CHAIN; i++) {
    if (builtInBase(link) !== undefined) return true
    link = prototypeOf(link)
  }
  return false
}

/** @type {(object: object, chain: Chain) => Member[]} */
exports.objectMembers = (object, chain) => {
  const hasElements = isArray(object) || isView(object)
  const keys = isView(object) && object.length > LONGEST_VIEW ? [] : ownKeys(object)
  // Its state, and whatever a getter makes of that state, would show the stand-ins.
  const hidesState = inheritsFromPlatform(chain)
  const listing = new Listing(!hidesState)
  // Backwards, since elements come first.
  for (let i = keys.length - 1; i >= 0 && !(hasElements && isIndex(keys[i])); i--) {
    if (!(hidesState && isPlatformState(keys[i]))) listing.add(object, keys[i], object, false)
  }
  for (let i = 0; i < chain.links.length; i++) listing.addInherited(chain.links[i], object)
  return listing.sorted()
}

/**
 * Lists what instances inherit. There is no instance to run a getter on.
 * @type {(chain: Chain) => Member[]}
 */
exports.prototypeMembers = (chain) => {
  const listing = new Listing(false)
  for (let i = 0; i < chain.links.length; i++) listing.addInherited(chain.links[i], undefined)
  return listing.sorted()
}

/**
 * Lists a function's own and inherited statics, up to the class that owns `namedPrototype`.
 * @type {(fn: Function, namedPrototype: object | undefined) => Member[]}
 */
exports.staticMembers = (fn, namedPrototype) => {
  const listing = new Listing(true)
  const links = []
  for (let link = fn; link !== null && link !== objectPrototype && !isFunctionPrototype(link); link = prototypeOf(link)) {
    const isFunction = typeof link === 'function'
    if (isFunction ? isBuiltInFunction(link) : builtInBase(link) !== undefined) break
    if (link !== fn && namedPrototype !== undefined && ownValue(link, 'prototype') === namedPrototype) break
    append(links, link)
    listing.addInherited(link, fn)
  }
  return listing.sorted()
}
