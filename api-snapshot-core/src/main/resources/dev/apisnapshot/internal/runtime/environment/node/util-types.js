const { getOwnPropertyDescriptor, getPrototypeOf } = Object
const tagOf = value => Object.prototype.toString.call(value).slice(8, -1)
const hasTag = (...tags) => value => Object(value) === value && tags.includes(tagOf(value))
const typedArrayName = getOwnPropertyDescriptor(getPrototypeOf(Uint8Array.prototype), Symbol.toStringTag).get

/** A built-in method throws on anything but a real instance, whatever its prototype says. */
function accepts(Type, key) {
  const { value: method, get } = getOwnPropertyDescriptor(Type.prototype, key)
  return (value) => {
    if (typeof value !== 'object' || value === null || value === Type.prototype) return false
    try {
      (get ?? method).call(value)
      return true
    } catch {
      return false
    }
  }
}

const types = {
  isDate: accepts(Date, 'getTime'),
  isRegExp: accepts(RegExp, 'source'),
  isMap: accepts(Map, 'size'),
  isSet: accepts(Set, 'size'),
  isWeakMap: accepts(WeakMap, 'has'),
  isWeakSet: accepts(WeakSet, 'has'),
  isArrayBuffer: accepts(ArrayBuffer, 'byteLength'),
  isDataView: accepts(DataView, 'buffer'),
  isSharedArrayBuffer: hasTag('SharedArrayBuffer'),
  isAnyArrayBuffer: value => types.isArrayBuffer(value) || types.isSharedArrayBuffer(value),
  isArrayBufferView: ArrayBuffer.isView,
  isTypedArray: value => typedArrayName.call(value) !== undefined,
  isPromise: value => value instanceof Promise,
  isNativeError: hasTag('Error', 'DOMException'),
  isArgumentsObject: hasTag('Arguments'),
  isAsyncFunction: hasTag('AsyncFunction', 'AsyncGeneratorFunction'),
  isGeneratorFunction: hasTag('GeneratorFunction', 'AsyncGeneratorFunction'),
  isGeneratorObject: hasTag('Generator', 'AsyncGenerator'),
  isMapIterator: hasTag('Map Iterator'),
  isSetIterator: hasTag('Set Iterator'),
  isModuleNamespaceObject: value => hasTag('Module')(value) && getPrototypeOf(value) === null,
  isBoxedPrimitive: value => boxes.some(Box => types[`is${Box.name}Object`](value)),
  // JavaScript cannot tell a proxy, and the others cannot be made here.
  isProxy: () => false,
  isExternal: () => false,
  isKeyObject: () => false,
  isCryptoKey: () => false,
}

const boxes = [Number, String, Boolean, BigInt, Symbol]
for (const Box of boxes) types[`is${Box.name}Object`] = accepts(Box, 'valueOf')
for (const element of ['Uint8', 'Uint8Clamped', 'Uint16', 'Uint32', 'Int8', 'Int16', 'Int32', 'Float16', 'Float32', 'Float64', 'BigInt64', 'BigUint64']) {
  types[`is${element}Array`] = value => typedArrayName.call(value) === `${element}Array`
}

module.exports = types
