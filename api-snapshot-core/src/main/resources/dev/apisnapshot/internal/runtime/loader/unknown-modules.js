// Stand-ins for native addons and for optional peers that are not installed. No option has asked for
// them, so they keep track of whether the names of an entry's exports depend on their own.
const unknownValues = require('../inspect/unknown-values.js')
const { create } = require('./external.js')

const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys, set } = Reflect

const byLabel = new Map()
const moduleOf = new WeakMap()
const handedTo = new WeakMap()
const restated = new WeakSet()
let listedByPackage
let isLoading = true

/** While the entry loads, a stand-in has this key in place of its names. A copy of them has it too. */
const namesKey = module => `(the names in ${module.label})`

function standIn(module, { isRoot = false, isResult = false, isItem = false }) {
  const isAddon = module.lacks !== undefined
  const key = namesKey(module)
  const members = new Map()
  // An addon's list has one item, which reads as that key. So a loop that names exports shows.
  const items = () => isAddon && isLoading && !isItem ? [standIn(module, { isResult: true, isItem: true })] : []
  const member = (name) => {
    if (name === 'forEach' && isResult) return visit => items().forEach(visit)
    // No stand-in is a Standard Schema.
    if (name === '~standard' || (isRoot && isAddon && module.lacks(name))) return undefined
    members.set(name, standIn(module, { isResult, isItem }))
    return members.get(name)
  }
  let isBeingWrapped = false
  const traps = (target) => {
    const hasKey = () => isLoading && isExtensible(target)
    return {
      ownKeys() {
        if (isLoading && isRoot && !isBeingWrapped && module.isAskedByPackage()) listedByPackage ??= module.label
        isBeingWrapped = false
        return hasKey() ? [...new Set([...ownKeys(target), key])] : ownKeys(target)
      },
      getOwnPropertyDescriptor: (_, name) => name === key && hasKey()
        ? { value: made[key], writable: true, enumerable: true, configurable: true }
        : getOwnPropertyDescriptor(target, name),
      // For an import, bundlers copy a module's keys to an object with the same prototype. So that has the members.
      getPrototypeOf() {
        if (!isRoot || !hasKey()) return getPrototypeOf(target)
        isBeingWrapped = true
        return new Proxy({}, { get: (_, name) => made[name] })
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
  const made = create({ member, result, items, text: isItem ? key : '', traps }, isRoot && isAddon ? {} : undefined)
  moduleOf.set(made, module)
  if (isResult || (isRoot && isAddon)) unknownValues.add(made)
  return made
}

/**
 * @param {{ label: string, lacks: (name: string) => boolean, isAskedByPackage: () => boolean }} module
 * @returns {object}
 */
exports.addon = function (module) {
  byLabel.set(module.label, undefined)
  return standIn(module, { isRoot: true })
}

/**
 * @param {{ label: string, isAskedByPackage: () => boolean }} module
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
  Reflect.setPrototypeOf(object, new Proxy({}, { get: (_, name) => addon[name] }))
}

/**
 * Ends the loading. A script that exports an addon whole and then restates each name, as in
 * `module.exports.hash = addon.hash`, has told the names.
 * @param {unknown} exported
 * @returns {string | undefined} the label of the module that alone could tell the names of the exports
 */
exports.sourceOfNames = function (exported) {
  isLoading = false
  if (moduleOf.has(exported) && !restated.has(exported)) return moduleOf.get(exported).label
  // The addon may add to an object that it is given.
  if (handedTo.has(exported) && !moduleOf.has(exported)) return handedTo.get(exported).label
  const names = Object(exported) === exported ? Object.keys(exported) : []
  return [...byLabel.keys()].find(label => names.some(name => name.includes(namesKey({ label })))) ?? listedByPackage
}
