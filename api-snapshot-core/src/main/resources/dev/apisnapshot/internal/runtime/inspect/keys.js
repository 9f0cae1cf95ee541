// A key's label is a letter for its kind and then its name, so that labels sort and cross as text.
const { Symbol, keyFor, ownKeys, ownValue } = require('./intrinsics.js')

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
  return name === undefined ? undefined : 'w' + name
}

/** @type {(key: string | symbol) => boolean} */
exports.isIndex = key => typeof key === 'string' && '' + (key >>> 0) === key
