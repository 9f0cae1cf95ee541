// The class is the loader's own, so that a package that patches it changes how modules load, as in Node.js.
const { Module } = require('../../loader/commonjs.js')
const { builtin } = require('../index.js')

const PREFIX_ONLY = ['sea', 'sqlite', 'test', 'test/reporters']
const WRAPPER = ['(function (exports, require, module, __filename, __dirname) { ', '\n});']

const pathOf = source => String(source).startsWith('file:') ? builtin('url').fileURLToPath(source) : source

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

Object.defineProperty(Module.prototype, 'isPreloading', { get: () => false, configurable: true })

module.exports = Object.assign(Module, {
  isBuiltin,
  createRequire,
  wrapper: WRAPPER,
  wrap: source => WRAPPER.join(source),
  _initPaths() {},
  syncBuiltinESMExports() {},
  enableCompileCache: () => ({ status: builtin('module').constants.compileCacheStatus.DISABLED }),
  getCompileCacheDir() {},
  flushCompileCache() {},
  findSourceMap() {},
  getSourceMapsSupport: () => ({ enabled: false, nodeModules: false, generatedCode: false }),
  setSourceMapsSupport() {},
})
