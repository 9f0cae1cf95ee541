const types = require('../node/util-types.js')

const ERRORS = { EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError }
const isUncloneable = value => typeof value === 'function' || typeof value === 'symbol' || types.isPromise(value) || types.isWeakMap(value) || types.isWeakSet(value)

/** The copy of a value that holds no others, or undefined. */
function copyLeaf(value, clone) {
  if (types.isDate(value)) return new Date(value.getTime())
  if (types.isRegExp(value)) return new RegExp(value.source, value.flags)
  if (types.isBoxedPrimitive(value)) return Object(value.valueOf())
  if (types.isArrayBuffer(value)) return value.slice(0)
  if (ArrayBuffer.isView(value)) return new globalThis[value[Symbol.toStringTag]](clone(value.buffer), value.byteOffset, value.length ?? value.byteLength)
  if (types.isNativeError(value)) return new (ERRORS[value.name] ?? Error)(value.message, 'cause' in value ? { cause: clone(value.cause) } : undefined)
  return undefined
}

/**
 * @template T
 * @param {T} root
 * @returns {T} a deep copy
 */
exports.structuredClone = function (root) {
  const copies = new Map()
  function clone(value) {
    if (isUncloneable(value)) throw require('./dom-exception.js').domException('DataCloneError', `${String(value)} could not be cloned.`)
    if (Object(value) !== value) return value
    if (copies.has(value)) return copies.get(value)
    const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
    const leaf = isPlain ? undefined : copyLeaf(value, clone)
    const copy = leaf ?? (Array.isArray(value) ? new Array(value.length) : isPlain ? {} : types.isMap(value) ? new Map() : types.isSet(value) ? new Set() : {})
    copies.set(value, copy)
    if (copy instanceof Map) for (const [key, member] of value) copy.set(clone(key), clone(member))
    else if (copy instanceof Set) for (const member of value) copy.add(clone(member))
    else if (!leaf) for (const key of Object.keys(value)) Object.defineProperty(copy, key, { value: clone(value[key]), enumerable: true, writable: true, configurable: true })
    return copy
  }
  return clone(root)
}
