// Inert stand-ins for dependencies that the `external` option names, and for a bundler's assets.
const standIns = new WeakSet()
const bySpecifier = new Map()

// Those of a function would tell of its source, and throw for a receiver that is no function.
const CONVERSIONS = { __proto__: null, toString: () => '', toLocaleString: () => '', valueOf() { return this } }

const isObject = value => Object(value) === value

/** A decorator that returns a value replaces what it decorates, which would hide part of the API. */
function isDecoratorCall([target, key, descriptor, ...rest]) {
  if (isObject(key) && !standIns.has(key)) return typeof key.addInitializer === 'function'
  return isObject(target) && !standIns.has(target) && ['string', 'symbol'].includes(typeof key) && rest.length === 0
    && (descriptor == null || typeof descriptor === 'number' || (isObject(descriptor) && 'configurable' in descriptor))
}

function resultOfCall(args, makeResult) {
  if (isDecoratorCall(args)) return undefined
  // Wrappers and mixins, such as memo(Component), keep the shape of what they wrap.
  return args.length === 1 && typeof args[0] === 'function' ? args[0] : makeResult(args)
}

const plain = { member: () => create(), result: () => create(), items: () => [], text: () => '', traps: () => ({}) }

/**
 * @param {{ member: (key: string) => unknown, result: (args: unknown[]) => unknown, items: () => unknown[], text: () => string,
 *   traps: (target: object) => object }} kind its members, what a call, a loop and a conversion give, and further traps
 * @param {object} target holds what scripts assign
 * @returns {any}
 */
function create(kind = plain, target = function () {}) {
  const members = new Map()
  const standIn = new Proxy(target, {
    get(_, key, receiver) {
      if (key === Symbol.toPrimitive) return hint => hint === 'number' ? 0 : kind.text()
      if (key === Symbol.iterator) return function* () { yield* kind.items() }
      if (key === '__esModule') return true
      if (key === 'default') return standIn
      if (key in CONVERSIONS && receiver === standIn && !Object.hasOwn(target, key)) return CONVERSIONS[key]
      if (typeof key === 'symbol' || key in target) return Reflect.get(target, key, receiver)
      // With a `then`, awaiting it would never end.
      if (key === 'then') return undefined
      if (!members.has(key)) members.set(key, kind.member(key))
      return members.get(key)
    },
    apply: (_, receiver, args) => isObject(receiver) && receiver instanceof target ? undefined : resultOfCall(args, kind.result),
    construct: (_, args, newTarget) => newTarget === standIn ? kind.result(args) : Reflect.construct(target, args, newTarget),
    ...kind.traps(target),
  })
  standIns.add(standIn)
  return standIn
}

exports.create = create

/**
 * @param {string} specifier
 * @returns {Function} a value that has every member and can be called, constructed and extended
 */
exports.standInFor = function (specifier) {
  if (!bySpecifier.has(specifier)) bySpecifier.set(specifier, create())
  return bySpecifier.get(specifier)
}

/**
 * @param {string} filename
 * @returns {object | string} the class names of a CSS module; for other assets a text, as a URL or the content would be
 */
exports.assetAt = function (filename) {
  if (!/\.module\.\w+$/.test(filename)) return ''
  return new Proxy({}, { get: (target, key) => typeof key === 'symbol' || key in target || key === '__esModule' ? target[key] : key })
}

/**
 * @param {unknown} value the exports of something that is no ES module
 * @param {unknown} main its default export
 * @returns {object} what a bundler gives for `import * as`
 */
exports.namespaceOf = function (value, main) {
  if (standIns.has(value)) return value
  const namespace = Object.create(isObject(value) ? Object.getPrototypeOf(value) : null)
  for (const key of isObject(value) ? Object.keys(value) : []) {
    if (key !== 'default') Object.defineProperty(namespace, key, { get: () => value[key], enumerable: true })
  }
  return Object.defineProperty(namespace, 'default', { value: main, enumerable: true })
}

// A bundle asks for these to learn where it runs, or whether it has run before.
const NO_LIBRARY = /^(?:define|module|exports|require|Buffer|(?:set|clear)Immediate|importScripts|Deno|Bun|_.+)$/

/** Makes each missing global a stand-in, as if the page had loaded the libraries that a bundle needs. */
exports.standInForMissingGlobals = function () {
  const isLibrary = (target, key) => typeof key === 'string' && !(key in target) && !NO_LIBRARY.test(key)
  Object.setPrototypeOf(globalThis, new Proxy(Object.getPrototypeOf(globalThis), {
    has: (target, key) => key in target || isLibrary(target, key),
    get: (target, key, receiver) => isLibrary(target, key) ? exports.standInFor(key) : Reflect.get(target, key, receiver),
  }))
}
