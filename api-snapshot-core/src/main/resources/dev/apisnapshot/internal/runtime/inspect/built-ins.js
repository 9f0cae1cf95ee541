// Tells what belongs to JavaScript, Node.js or the browser. Those are named and never looked into.
const { originOf } = require('../environment/index.js')
const { Map, Symbol, descriptorOf, global, isObject, mapGet, objectPrototype, ownKeys, ownValue, prototypeOf, quote, slice, sourceOf } = require('./intrinsics.js')

const NATIVE_END = '{ [native code] }'
const TAG = Symbol.toStringTag

// `constructor` does not tell for these: Iterator has a getter there, the loader wraps Date, and
// polyfills wrap the others.
const known = new Map()
for (const name of ['Date', 'Error', 'Iterator', 'Promise', 'RegExp']) known.set(global[name], name).set(global[name].prototype, name)

/**
 * Asking for a function's text makes the engine compile it, which most of them never need.
 * @type {(fn: Function) => boolean}
 */
const hasNoSource = fn => !host.isScripted(fn) && slice(sourceOf(fn), -NATIVE_END.length) === NATIVE_END

/** Returns the global path of one of the engine's functions, such as `Map` or `Intl.Collator`. */
function nativePath(fn) {
  if (!hasNoSource(fn)) return undefined
  // Proxies and bound functions have no source either, but their text lacks the name.
  const name = ownValue(fn, 'name')
  if (typeof name !== 'string' || name === '' || sourceOf(fn) !== `function ${name}() ${NATIVE_END}`) return undefined
  const prototype = ownValue(fn, 'prototype')
  const tag = isObject(prototype) ? ownValue(prototype, TAG) : undefined
  return typeof tag === 'string' && slice(tag, -name.length - 1) === '.' + name ? tag : name
}

exports.hasNoSource = hasNoSource

/**
 * Returns the JSON that names the class of a built-in prototype, and undefined for other objects.
 * @type {(prototype: object) => string | undefined}
 */
exports.builtInBase = (prototype) => {
  if (mapGet(known, prototype) !== undefined) return `{"global":"${mapGet(known, prototype)}"}`
  const constructor = ownValue(prototype, 'constructor')
  const isOwner = typeof constructor === 'function' && ownValue(constructor, 'prototype') === prototype
  if (!isOwner) return undefined
  const origin = originOf(constructor)
  // Many of Node's ordinary functions have a prototype that nothing uses.
  if (origin !== undefined && ownKeys(prototype).length === 1 && prototypeOf(prototype) === objectPrototype) return undefined
  if (origin?.module !== undefined) return `{"module":${quote(origin.module)},"name":${quote(origin.name ?? 'default')}}`
  const path = origin?.global ?? nativePath(constructor)
  return path === undefined ? undefined : `{"global":${quote(path)}}`
}

/** @type {(fn: Function) => boolean} */
exports.isBuiltInFunction = fn => (originOf(fn) ?? mapGet(known, fn) ?? nativePath(fn)) !== undefined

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
  const tag = ownValue(object, TAG)
  return typeof tag === 'string' && ownValue(global, tag) === object && !descriptorOf(global, tag).enumerable ? tag : undefined
}

/**
 * Whether Node's emitters and streams keep their state under this key.
 * @type {(key: string | symbol) => boolean}
 */
exports.isPlatformState = key => key === '_events' || key === '_eventsCount' || key === '_maxListeners'
  || key === '_readableState' || key === '_writableState' || key === 'allowHalfOpen'
