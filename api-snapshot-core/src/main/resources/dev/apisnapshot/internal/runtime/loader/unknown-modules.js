// Stand-ins for native addons and for optional peers that are not installed. No option has asked for
// them, so they keep track of whether the names of an entry's exports depend on their own.
const unknownValues = require('../inspect/unknown-values.js')
const { create } = require('./external.js')

const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys, set } = Reflect

const MOST_LEVELS = 3

const byLabel = new Map()
const moduleOf = new WeakMap()
const handedTo = new WeakMap()
const restated = new WeakSet()
const listings = []
const namespaces = new WeakSet()
let isLoading = true
let stopWatching

/** While the entry loads, a stand-in has this key in place of its names. A copy of them has it too. */
const namesKey = module => `(the names in ${module.label})`

function noteListing(module) {
  if (isLoading) listings.push({ label: module.label, script: module.lister() })
}

const membersOf = value => new Proxy({}, { get: (_, name) => value[name] })

/**
 * For `import * as`, Rollup lists a module and defines a getter for each key on an object without a
 * prototype. No trap sees that object, so the next definition of the key is watched for.
 */
function watchForNamespace(root) {
  stopWatching?.()
  const listing = listings.at(-1)
  const key = exports.namesKeyOf(root)
  const define = Object.defineProperty
  const watching = new Proxy(define, {
    apply(_, receiver, args) {
      const [object, name, descriptor] = args
      const result = Reflect.apply(define, receiver, args)
      if (name === key && isLoading && descriptor.get && getPrototypeOf(object) === null) {
        stopWatching?.()
        listing.isForImport = true
        namespaces.add(object)
        Reflect.setPrototypeOf(object, membersOf(root))
      }
      return result
    },
  })
  set(Object, 'defineProperty', watching)
  stopWatching = () => {
    if (Object.defineProperty === watching) set(Object, 'defineProperty', define)
    stopWatching = undefined
  }
}

function standIn(module, { isRoot = false, isResult = false, isItem = false, onUse }) {
  const isAddon = module.lacks !== undefined
  const key = namesKey(module)
  const members = new Map()
  // A list has one item, which reads as that key. So a loop that names exports shows.
  const items = () => {
    if (!isLoading || isItem) return []
    let isUsed = false
    const onFirstUse = () => {
      if (!isUsed) noteListing(module)
      isUsed = true
    }
    return [standIn(module, { isResult: isAddon, isItem: true, onUse: onFirstUse })]
  }
  const member = (name) => {
    onUse?.()
    if (name === 'forEach' && !isRoot) return (...[visit]) => typeof visit === 'function' ? items().forEach(visit) : undefined
    // No stand-in is a Standard Schema.
    if (name === '~standard' || (isRoot && isAddon && module.lacks(name))) return undefined
    members.set(name, standIn(module, { isResult, isItem }))
    return members.get(name)
  }
  const noteOwnListing = () => {
    noteListing(module)
    if (isRoot && isLoading) watchForNamespace(made)
  }
  let wrapping
  const traps = (target) => {
    const hasKey = () => isLoading && isExtensible(target)
    return {
      ownKeys() {
        if (wrapping) wrapping.hasCopy = true
        else if (hasKey()) noteOwnListing()
        wrapping = undefined
        return hasKey() ? [...new Set([...ownKeys(target), key])] : ownKeys(target)
      },
      getOwnPropertyDescriptor: (_, name) => name === key && hasKey()
        ? { value: made[key], writable: true, enumerable: true, configurable: true }
        : getOwnPropertyDescriptor(target, name),
      // For an import, bundlers copy a module's keys to an object with the same prototype. So that has the members.
      getPrototypeOf() {
        if (!isRoot || !hasKey()) return getPrototypeOf(target)
        const own = wrapping = { hasCopy: false }
        return new Proxy({}, {
          get: (_, name) => made[name],
          // Only for-in and instanceof come here, and neither wraps.
          ownKeys() {
            if (own.hasCopy) noteOwnListing()
            wrapping = undefined
            return []
          },
          getPrototypeOf() {
            wrapping = undefined
            return Object.prototype
          },
        })
      },
      set(_, name, value, receiver) {
        if (isRoot && value !== undefined && members.get(name) === value) {
          restated.add(made)
          unknownValues.delete(made)
        }
        return set(target, name, value, receiver === made ? target : receiver)
      },
    }
  }
  const result = (args) => {
    if (isAddon) args.filter(arg => typeof arg === 'object' && arg !== null).forEach(arg => handedTo.set(arg, module))
    return standIn(module, { isResult: isAddon, isItem })
  }
  const text = () => {
    onUse?.()
    return isItem ? key : ''
  }
  const made = create({ member, result, items, text, traps }, isRoot && isAddon ? {} : undefined)
  moduleOf.set(made, module)
  if (isResult || (isRoot && isAddon)) unknownValues.add(made)
  return made
}

/**
 * @param {{ label: string, lacks: (name: string) => boolean, lister: () => string }} module
 * @returns {object}
 */
exports.addon = function (module) {
  byLabel.set(module.label, undefined)
  return standIn(module, { isRoot: true })
}

/**
 * @param {{ label: string, lister: () => string }} module
 * @returns {Function}
 */
exports.peer = function (module) {
  if (!byLabel.has(module.label)) byLabel.set(module.label, standIn(module, { isRoot: true }))
  return byLabel.get(module.label)
}

/** @type {(standIn: object) => string} */
exports.namesKeyOf = value => namesKey(moduleOf.get(value))

/**
 * Gives an ordinary object the members of an addon.
 * @type {(object: object, addon: object) => void}
 */
exports.fill = function (object, addon) {
  if (Object(object) !== object) return
  defineProperty(object, exports.namesKeyOf(addon), { value: undefined, enumerable: true, configurable: true })
  Reflect.setPrototypeOf(object, membersOf(addon))
}

/**
 * Ends the loading. A script that exports an addon whole and then restates each name, as in
 * `module.exports.hash = addon.hash`, has told the names.
 * @param {unknown} exported
 * @returns {string | undefined} the label of the module that alone could tell the names of the exports
 */
exports.sourceOfNames = function (exported) {
  isLoading = false
  stopWatching?.()
  if (moduleOf.has(exported) && !restated.has(exported)) return moduleOf.get(exported).label
  // The addon may add to an object that it is given.
  if (handedTo.has(exported) && !moduleOf.has(exported)) return handedTo.get(exported).label
  const names = Object(exported) === exported ? Object.keys(exported) : []
  return [...byLabel.keys()].find(label => names.some(name => name.includes(namesKey({ label }))))
}

/** Returns the objects and functions that a value holds, and runs no getter. */
function heldBy(value) {
  try {
    return ownKeys(value).map(name => getOwnPropertyDescriptor(value, name)?.value).filter(held => Object(held) === held)
  } catch {
    return [] // A revoked proxy holds nothing.
  }
}

/** Returns the exports and what lies a few members below them, but for stand-ins. */
function objectsIn(exported) {
  const found = new Set()
  let level = Object(exported) === exported ? [exported] : []
  for (let depth = 0; depth <= MOST_LEVELS; depth++) {
    level = [...new Set(level)].filter(value => !found.has(value) && !moduleOf.has(value))
    level.forEach(value => found.add(value))
    level = depth < MOST_LEVELS ? level.flatMap(heldBy) : []
  }
  return [...found]
}

function namesOf(value) {
  try {
    return Object.keys(value).filter(name => !['default', '__esModule', 'module.exports'].includes(name))
  } catch {
    return [] // Nor has it names.
  }
}

/**
 * A script that lists a stand-in gets one key for all the names. If it picks among them, that key is
 * lost, and nothing shows what is missing. So each listing must have left its key in the exports.
 * @param {unknown} exported
 * @param {(script: string) => unknown[]} exportsAbove those of the dependencies' scripts that led to one, and last its own
 * @returns {string | undefined} the label of a module whose names may have been picked from
 */
exports.sourceOfPickedNames = function (exported, exportsAbove) {
  if (listings.length === 0) return undefined
  const objects = objectsIn(exported)
  const isPassedOn = (theirs, index) => {
    if (Object(theirs) !== theirs || moduleOf.has(theirs) || objects.length === 0) return false
    const names = namesOf(theirs)
    // Where the package imports an object without names, all may have been lost.
    const mayBeCopied = names.length > 0 || (index === 0 && typeof theirs === 'object')
    return objects.includes(theirs) || (mayBeCopied && names.every(name => name in exported))
  }
  const counted = listings.filter(({ script, isForImport }) => !isForImport && (script === '' || exportsAbove(script).some(isPassedOn)))
  const copiesOf = label => objects.filter(object => !namespaces.has(object) && namesOf(object).some(name => name.includes(namesKey({ label })))).length
  return [...new Set(counted.map(({ label }) => label))].find(label => counted.filter(listing => listing.label === label).length > copiesOf(label))
}
