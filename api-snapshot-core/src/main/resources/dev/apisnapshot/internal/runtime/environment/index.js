// The way into the stand-ins. Every context runs this file, so all else is loaded on first use.
const { defineLazyGlobal } = require('./lazy-global.js')

let shapes
const resolve = id => (shapes ??= require('./shapes.js')).resolve(id)

/** Defines the globals of Node.js 24. */
exports.installNode = function () {
  const globals = require('./tables/node-globals.json')
  for (const name in globals) defineLazyGlobal(name, globals[name][1], () => resolve(globals[name][0]))
  globalThis.global = globalThis
}

/** Defines the globals of a browser with an empty page, in place of those that only Node.js has. */
exports.installBrowser = function () {
  exports.installNode()
  require('./browser/window.js').install(false)
}

/** Defines the globals of a browser, and those of Node.js that a bundler can be told to supply. */
exports.installPolyfilledBrowser = function () {
  exports.installNode()
  require('./browser/window.js').install(true)
}

/**
 * @param {string} name a built-in module of Node.js, without `node:`
 * @returns {object} its exports
 */
exports.builtin = function (name) {
  const modules = require('./tables/node-modules.json')
  if (!Object.hasOwn(modules, name)) throw require('./errors.js').coded(Error, 'ERR_UNKNOWN_BUILTIN_MODULE', `No such built-in module: node:${name}`)
  return resolve(modules[name])
}

/** @returns {boolean} whether a pending tick, immediate or timer was there to run */
exports.runNextTimer = () => require('./clock.js').runNext()

/**
 * @param {string} name
 * @returns {boolean} whether a browser has this global and Node.js 24 does not
 */
exports.isBrowserGlobal = name => require('./browser/names.js').isBrowserOnly(name)

/**
 * @param {string} name
 * @returns {boolean} whether a page has this global of Node.js only from a polyfill
 */
exports.isNodeGlobal = name => require('./browser/names.js').NODE_ONLY.includes(name)

/**
 * @param {unknown} value
 * @returns {{module: string, name: string} | {global: string} | undefined}
 *   where a stand-in comes from; a prototype answers as its class does, and a module object has the name `default`
 */
exports.originOf = WeakMap.prototype.get.bind(require('./origins.js'))
