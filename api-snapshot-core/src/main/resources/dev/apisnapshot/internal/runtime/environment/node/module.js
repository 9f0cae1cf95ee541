const { builtin } = require('../index.js')

const PREFIX_ONLY = ['sea', 'sqlite', 'test', 'test/reporters']
const WRAPPER = ['(function (exports, require, module, __filename, __dirname) { ', '\n});']

function Module(id = '') {
  Object.assign(this, { id, path: builtin('path').dirname(id), exports: {}, filename: null, loaded: false, children: [] })
}

const pathOf = source => String(source).startsWith('file:') ? builtin('url').fileURLToPath(source) : source
const requireOf = parent => host.createRequire(parent?.filename || `${host.cwd}/`)

function isBuiltin(id) {
  const name = String(id).replace(/^node:/, '')
  return Object.hasOwn(require('../tables/node-modules.json'), name) && (name !== id || !PREFIX_ONLY.includes(name))
}

function createRequire(source) {
  const path = pathOf(source)
  if (typeof path !== 'string' || !builtin('path').isAbsolute(path)) {
    throw require('../errors.js').coded(TypeError, 'ERR_INVALID_ARG_VALUE', `The argument 'filename' must be a file URL object, file URL string, or absolute path string. Received ${source}`)
  }
  return host.createRequire(path)
}

function nodeModulePaths(from) {
  const { basename, dirname, join, resolve } = builtin('path')
  const folders = [resolve(from)]
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder))
  return folders.filter(folder => basename(folder) !== 'node_modules').map(folder => join(folder, 'node_modules'))
}

Object.assign(Module.prototype, {
  require(id) { return requireOf(this)(id) },
  _compile(source, filename) {
    const run = (0, eval)(WRAPPER.join(source))
    return run.call(this.exports, this.exports, host.createRequire(filename), this, filename, builtin('path').dirname(filename))
  },
})

module.exports = Object.assign(Module, {
  isBuiltin,
  createRequire,
  wrap: source => WRAPPER.join(source),
  _load: (id, parent) => requireOf(parent)(id),
  _resolveFilename: (id, parent, isMain, options) => requireOf(parent).resolve(id, options),
  _nodeModulePaths: nodeModulePaths,
  _initPaths() {},
  syncBuiltinESMExports() {},
  enableCompileCache: () => ({ status: builtin('module').constants.compileCacheStatus.DISABLED }),
  getCompileCacheDir() {},
  flushCompileCache() {},
  findSourceMap() {},
  getSourceMapsSupport: () => ({ enabled: false, nodeModules: false, generatedCode: false }),
  setSourceMapsSupport() {},
})
