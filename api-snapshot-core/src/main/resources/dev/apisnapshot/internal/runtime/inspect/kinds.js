// Lists what a loaded entry exports, each with its `typeof`.
const { enumerableNames, isArray, isObject, quote } = require('./intrinsics.js')
const unknownValues = require('./unknown-values.js')

function kindOf(holder, name) {
  try {
    const value = holder[name]
    return unknownValues.has(value) ? 'object' : typeof value
  } catch {
    return 'throws'
  }
}

/**
 * @param {'module' | 'commonjs' | 'script'} kind
 * @param {any} value a namespace, `module.exports`, or an object of the globals that a script defined
 * @returns {string} a JSON object
 */
exports.describe = (kind, value) => {
  const names = isObject(value) && !isArray(value) ? enumerableNames(value) : []
  const isItself = kind === 'commonjs' && (typeof value !== 'object' || value === null || isArray(value))
  let text = isItself ? `"module.exports":"${typeof value}"` : ''
  for (let i = 0; i < names.length; i++) {
    if (names[i] !== '__esModule') text += `${text === '' ? '' : ','}${quote(names[i])}:"${kindOf(value, names[i])}"`
  }
  return `{${text}}`
}
