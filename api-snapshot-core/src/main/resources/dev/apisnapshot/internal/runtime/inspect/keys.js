// A key's label is a letter for its kind and then its name, so that labels sort and cross as text.
const { Map, Symbol, keyFor, mapGet, mapSet, ownKeys, ownValue } = require('./intrinsics.js')

const exportedLabels = new Map()

function nameOnSymbol(symbol) {
  const names = ownKeys(Symbol)
  for (let i = 0; i < names.length; i++) {
    if (typeof names[i] === 'string' && ownValue(Symbol, names[i]) === symbol) return names[i]
  }
  return undefined
}

/**
 * Returns the label, or undefined for a key that only compilers add or that no consumer can spell.
 * @type {(key: string | symbol) => string | undefined}
 */
exports.labelOf = (key) => {
  if (typeof key === 'string') return key === '__esModule' || key === 'module.exports' ? undefined : 'n' + key
  const registered = keyFor(key)
  const name = nameOnSymbol(key)
  if (name === 'metadata' || registered === 'Symbol.metadata') return undefined
  if (registered !== undefined) return 'r' + registered
  return name === undefined ? mapGet(exportedLabels, key) : 'w' + name
}

/**
 * Lets members be listed under an export that is a symbol. Of several names the first counts.
 * @type {(name: string, value: unknown) => void}
 */
exports.offerAsKey = (name, value) => {
  if (typeof value === 'symbol' && mapGet(exportedLabels, value) === undefined) mapSet(exportedLabels, value, 'e' + name)
}

/** @type {(key: string | symbol) => boolean} */
exports.isIndex = key => typeof key === 'string' && '' + (key >>> 0) === key
