// CommonJS as packages see it in Node.js: `module`, `require`, and the hooks on `Module` that some
// of them patch. Resolving, reading and compiling are done in Java.
const { apply, getOwnPropertyDescriptor, ownKeys } = Reflect
const { defineProperty } = Object
const environment = require('../environment/index.js')

const java = host.commonJs()
const firstExports = { __proto__: null }
const emptyModules = { __proto__: null }

const dirname = path => path.slice(0, path.lastIndexOf('/')) || '/'
const coded = (error, code) => Object.assign(error, { code })

function Module(id = '', parent = undefined) {
  this.id = id
  this.path = dirname(id)
  this.exports = {}
  this.filename = null
  this.loaded = false
  this.children = []
  defineProperty(this, 'paths', lazyPaths)
  defineProperty(this, 'parent', { value: parent, writable: true, configurable: true })
  parent?.children?.push(this)
}

// Few packages look at `paths`, so it is made on first use.
const lazyPaths = {
  get() { return this.paths = Module._nodeModulePaths(this.filename ? dirname(this.filename) : this.path) },
  set(value) { defineProperty(this, 'paths', { value, writable: true, enumerable: true, configurable: true }) },
  enumerable: true,
  configurable: true,
}

defineProperty(Module.prototype, 'constructor', { get: () => Module, configurable: true })

Module._cache = { __proto__: null }

Module._extensions = {
  __proto__: null,
  '.js'(module, filename) {
    const format = java.format(filename)
    if (format === 'COMMONJS') module._compile(java.read(filename), filename)
    else if (format === 'MODULE') module.exports = java.requireModule(filename)
    else if (format === 'JSON') module.exports = java.readJson(filename)
    else module.exports = require('./external.js').assetAt(filename)
  },
  '.json'(module, filename) {
    module.exports = java.readJson(filename)
  },
  '.node'(module, filename) {
    module.exports = host.addonAt(filename)
  },
}

Module._nodeModulePaths = function (from) {
  const paths = []
  for (let folder = from; folder !== '/' && folder.startsWith('/'); folder = dirname(folder)) {
    if (!folder.endsWith('/node_modules')) paths.push(`${folder}/node_modules`)
  }
  return [...paths, '/node_modules']
}

function resolveFromAny(request, folders) {
  let failure = coded(new Error(`Cannot find module '${request}'`), 'MODULE_NOT_FOUND')
  for (const folder of folders) {
    try {
      return java.resolve(request, `${folder.startsWith('/') ? folder : `${host.cwd}/${folder}`}/noop.js`)
    } catch (error) {
      if (error.code !== 'MODULE_NOT_FOUND') throw error
      failure = error
    }
  }
  throw failure
}

Module._resolveFilename = function (request, parent, isMain, options) {
  const found = options?.paths ? resolveFromAny(request, options.paths) : java.resolve(request, parent?.filename ?? parent?.id ?? '')
  return found === `node:${request}` ? request : found
}

function loadUnlessFile(id) {
  if (id.startsWith('external:')) return require('./external.js').standInFor(id.slice('external:'.length))
  if (id.startsWith('peer:')) return java.peer(id.slice('peer:'.length))
  if (id.startsWith('empty:')) return emptyModules[id] ??= {}
  return environment.builtin(id.startsWith('node:') ? id.slice('node:'.length) : id)
}

function loadFile(filename, parent, run) {
  const cached = Module._cache[filename]
  if (cached !== undefined) {
    if (parent?.children?.includes(cached) === false) parent.children.push(cached)
    return cached.exports
  }
  const module = Module._cache[filename] = new Module(filename, parent)
  let failed = true
  try {
    if (run) run(module)
    else module.load(filename)
    failed = false
  } finally {
    if (failed) {
      delete Module._cache[filename]
      if (parent?.children) parent.children = parent.children.filter(child => child !== module)
    }
  }
  return module.exports
}

Module._load = function (request, parent, isMain) {
  const id = Module._resolveFilename(request, parent, isMain)
  return id[0] === '/' ? loadFile(id, parent) : loadUnlessFile(id)
}

Module.prototype.load = function (filename) {
  this.filename = filename
  const handler = Module._extensions[filename.slice(filename.lastIndexOf('.'))] ?? Module._extensions['.js']
  handler(this, filename)
  this.loaded = true
}

Module.prototype.require = function (id) {
  if (typeof id !== 'string') throw coded(new TypeError('The "id" argument must be of type string'), 'ERR_INVALID_ARG_TYPE')
  if (id === '') throw coded(new TypeError('The argument \'id\' must be a non-empty string'), 'ERR_INVALID_ARG_VALUE')
  return Module._load(id, this, false)
}

Module.prototype._compile = function (content, filename) {
  const scope = [this.exports, requireFor(this), this, filename, dirname(filename)]
  return apply(java.compile(content, filename), this.exports, scope)
}

// The program that loads the entry. With it, `require.main === module` and `!module.parent` are false.
const consumer = new Module('.')
consumer.path = host.cwd
consumer.filename = `${host.cwd}/[consumer].js`

function requireFor(module) {
  function require(id) {
    return module.require(id)
  }
  require.resolve = function resolve(request, options) {
    return Module._resolveFilename(request, module, false, options)
  }
  require.resolve.paths = function paths(request) {
    if (request.startsWith('.')) return [module.path]
    return request.startsWith('node:') || environment.builtin('module').isBuiltin(request) ? null : module.paths
  }
  require.main = consumer
  require.extensions = Module._extensions
  require.cache = Module._cache
  return require
}

exports.Module = Module

/** @returns {Record<string, unknown>} the `module.exports` of each file that has run */
exports.loaded = function () {
  const byFile = { __proto__: null }
  for (const filename in Module._cache) {
    const module = Module._cache[filename]
    if (module instanceof Module) byFile[filename] = getOwnPropertyDescriptor(module, 'exports')?.value
  }
  return byFile
}

/**
 * @param {string} filename
 * @returns {unknown} its `module.exports`
 */
exports.load = filename => loadFile(filename, consumer)

/**
 * Runs a file as CommonJS, whatever its package.json says.
 * @param {string} filename
 * @returns {unknown} its `module.exports`
 */
exports.loadAsCommonJs = filename => loadFile(filename, consumer, module => {
  firstExports[filename] = module.exports
  module.filename = filename
  module._compile(java.read(filename), filename)
  module.loaded = true
})

/**
 * @param {string} filename one that `loadAsCommonJs` has run
 * @returns {boolean} whether it left `module.exports` as it found it
 */
exports.exportedNothing = function (filename) {
  const first = firstExports[filename]
  return Module._cache[filename]?.exports === first && ownKeys(first).length === 0
}

/**
 * @param {string} filename
 * @returns {boolean} whether it has begun to run and not yet finished
 */
exports.isRunning = filename => Module._cache[filename]?.loaded === false

/**
 * @param {string} filename
 * @returns {Function} the `require` of a module at that path
 */
exports.createRequire = function (filename) {
  const module = new Module(filename)
  module.filename = filename
  return requireFor(module)
}
