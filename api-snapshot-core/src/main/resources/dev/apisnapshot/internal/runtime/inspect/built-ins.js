// Tells what belongs to JavaScript, Node.js or the browser. Those are named and never looked into.
const { originOf } = require('../environment/index.js')
const { global, isObject, ownValue, quote, slice, sourceOf } = require('./intrinsics.js')

const NATIVE_END = '{ [native code] }'
const NAMESPACES = ['Intl', 'WebAssembly', 'Temporal', 'Math', 'JSON', 'Reflect', 'Atomics']

/** @type {(fn: Function) => boolean} */
const hasNoSource = fn => slice(sourceOf(fn), -NATIVE_END.length) === NATIVE_END

/** Returns the global path of one of the engine's constructors. */
function nativePath(constructor) {
  if (!hasNoSource(constructor)) return undefined
  // A proxy has no source either, but its text lacks the name.
  const name = ownValue(constructor, 'name')
  if (typeof name !== 'string' || name === '') return undefined
  const start = 'function ' + name + '('
  if (slice(sourceOf(constructor), 0, start.length) !== start) return undefined
  for (let i = 0; i < NAMESPACES.length; i++) {
    const namespace = ownValue(global, NAMESPACES[i])
    if (isObject(namespace) && ownValue(namespace, name) === constructor) return NAMESPACES[i] + '.' + name
  }
  return name
}

exports.hasNoSource = hasNoSource

/**
 * Returns the JSON that names the class of a built-in prototype, and undefined for other objects.
 * @type {(prototype: object) => string | undefined}
 */
exports.builtInBase = (prototype) => {
  const constructor = ownValue(prototype, 'constructor')
  const isOwner = typeof constructor === 'function' && ownValue(constructor, 'prototype') === prototype
  if (!isOwner) return undefined
  const origin = originOf(constructor)
  if (origin?.module !== undefined) return `{"module":${quote(origin.module)},"name":${quote(origin.name ?? 'default')}}`
  const path = origin?.global ?? nativePath(constructor)
  return path === undefined ? undefined : `{"global":${quote(path)}}`
}

/** @type {(fn: Function) => boolean} */
exports.isBuiltInFunction = fn => originOf(fn) !== undefined || nativePath(fn) !== undefined

/**
 * Returns a name such as `node:path` or `Math` for an object that the platform provides.
 * @type {(object: object) => string | undefined}
 */
exports.builtInName = (object) => {
  if (object === global) return 'globalThis'
  const origin = originOf(object)
  if (origin?.module !== undefined) {
    const isWhole = origin.name === undefined || origin.name === 'default'
    return 'node:' + origin.module + (isWhole ? '' : '.' + origin.name)
  }
  if (origin !== undefined) return origin.global
  for (let i = 0; i < NAMESPACES.length; i++) {
    if (ownValue(global, NAMESPACES[i]) === object) return NAMESPACES[i]
  }
  return undefined
}

/**
 * Whether Node's emitters and streams keep their state under this key.
 * @type {(key: string | symbol) => boolean}
 */
exports.isPlatformState = key => key === '_events' || key === '_eventsCount' || key === '_maxListeners'
  || key === '_readableState' || key === '_writableState' || key === 'allowHalfOpen'
