// Taken before the package runs, which may replace any of them. For the same reason the inspector
// uses no iterator, spread, regular expression or array method, and writes its JSON by hand.
const { apply, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect
const { bind, call } = Function.prototype
const uncurry = apply(bind, bind, [call])

exports.descriptorOf = getOwnPropertyDescriptor
exports.prototypeOf = getPrototypeOf
exports.isExtensible = isExtensible
exports.ownKeys = ownKeys
exports.enumerableNames = Object.keys
exports.hasOwn = Object.hasOwn
exports.isArray = Array.isArray
exports.isView = ArrayBuffer.isView
exports.quote = JSON.stringify
exports.keyFor = Symbol.keyFor
exports.sort = uncurry(Array.prototype.sort)
exports.slice = uncurry(String.prototype.slice)
exports.sourceOf = uncurry(Function.prototype.toString)
exports.mapGet = uncurry(Map.prototype.get)
exports.mapSet = uncurry(Map.prototype.set)
exports.Map = Map
exports.Symbol = Symbol
exports.RangeError = RangeError
exports.objectPrototype = Object.prototype
exports.functionPrototype = Function.prototype
exports.global = globalThis

/** @type {(value: unknown) => boolean} */
exports.isObject = value => typeof value === 'function' || (typeof value === 'object' && value !== null)

/**
 * Returns the value of an own data property without running a getter.
 * @type {(holder: object, key: PropertyKey) => any}
 */
exports.ownValue = (holder, key) => getOwnPropertyDescriptor(holder, key)?.value
