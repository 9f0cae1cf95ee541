// Picks the exports that a consumer can tell from a copy: classes, objects and symbols.
const { builtInBase } = require('./built-ins.js')
const { kindOf } = require('./functions.js')
const { enumerableNames, isArray, isObject, keyFor, objectPrototype, ownKeys, ownValue, prototypeOf } = require('./intrinsics.js')

function hasIdentity(value) {
  if (typeof value !== 'function') return typeof value === 'symbol' || isObject(value)
  const prototype = ownValue(value, 'prototype')
  if (!isObject(prototype)) return false
  return kindOf(value) === 'CLASS' || ownKeys(prototype).length > 1 || prototypeOf(prototype) !== objectPrototype
}

/**
 * @param {'module' | 'commonjs' | 'script'} kind
 * @param {any} loaded a namespace, `module.exports`, or an object of the globals that a script defined
 * @returns {Record<string, object | symbol>}
 */
exports.exportsOf = (kind, loaded) => {
  const found = { __proto__: null }
  const offer = (name, read) => {
    try {
      const value = read()
      if (hasIdentity(value)) found[name] = value
    } catch {
      // The snapshot has it as unreadable.
    }
  }
  const names = isObject(loaded) && !isArray(loaded) ? enumerableNames(loaded) : []
  for (let i = 0; i < names.length; i++) offer(names[i], () => loaded[names[i]])
  if (kind === 'commonjs' && !isOnlyItsKeys(loaded)) offer('module.exports', () => loaded)
  return found
}

function isOnlyItsKeys(value) {
  try {
    return typeof value === 'object' && value !== null && prototypeOf(value) === objectPrototype
  } catch {
    return false
  }
}

/**
 * Returns a name for what is the same in all modules without coming from any, or an empty string.
 * @type {(value: object | symbol) => string}
 */
exports.platformNameOf = (value) => {
  if (typeof value === 'symbol') return keyFor(value) === undefined ? '' : 'Symbol.for ' + keyFor(value)
  try {
    return (typeof value === 'function' && builtInBase(ownValue(value, 'prototype'))) || ''
  } catch {
    return '' // Only a proxy's trap throws, and the platform has no proxy.
  }
}
