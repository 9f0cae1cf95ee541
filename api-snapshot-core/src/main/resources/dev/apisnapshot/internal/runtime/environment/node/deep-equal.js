const types = require('./util-types.js')

const tagOf = value => Object.prototype.toString.call(value)
const isObject = value => typeof value === 'object' && value !== null
const keysOf = (value, strict) => strict ? Reflect.ownKeys(value).filter(key => Object.prototype.propertyIsEnumerable.call(value, key)) : Object.keys(value)

/** What an object holds apart from its properties. */
function contentOf(value) {
  if (types.isDate(value) || types.isBoxedPrimitive(value)) return value.valueOf()
  if (types.isRegExp(value)) return String(value)
  if (value instanceof Error) return [value.name, value.message]
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value)
  return Array.isArray(value) ? value.length : undefined
}

function sameEntries(left, right, equal) {
  const unmatched = [...right]
  return left.size === right.size && [...left].every((entry) => {
    const index = unmatched.findIndex(other => equal(entry, other))
    return index >= 0 && unmatched.splice(index, 1)
  })
}

/**
 * @param {unknown} actual
 * @param {unknown} expected
 * @param {boolean} strict whether prototypes count and primitives are compared without conversion
 * @returns {boolean}
 */
module.exports = function (actual, expected, strict) {
  const comparing = []
  function equal(left, right) {
    if (Object.is(left, right)) return true
    if (!isObject(left) || !isObject(right)) return !strict && !isObject(left) && !isObject(right) && left == right
    if (tagOf(left) !== tagOf(right) || (strict && Object.getPrototypeOf(left) !== Object.getPrototypeOf(right))) return false
    if (comparing.some(pair => pair[0] === left && pair[1] === right)) return true
    comparing.push([left, right])
    const keys = keysOf(left, strict)
    const same = keys.length === keysOf(right, strict).length
      && equal(contentOf(left), contentOf(right))
      && (!(types.isMap(left) || types.isSet(left)) || sameEntries(left, right, equal))
      && keys.every(key => Object.hasOwn(right, key) && equal(left[key], right[key]))
    comparing.pop()
    return same
  }
  return equal(actual, expected)
}
