// Nothing can be compiled. Packages that start compiling while they load get a rejection, and still have their exports.
const { unavailable } = require('../errors.js')

const rejecting = name => () => Promise.reject(unavailable(`WebAssembly.${name}`))

exports.WebAssembly = {
  validate: () => false,
  compile: rejecting('compile'),
  instantiate: rejecting('instantiate'),
  compileStreaming: rejecting('compileStreaming'),
  instantiateStreaming: rejecting('instantiateStreaming'),
  CompileError: class extends Error {},
  LinkError: class extends Error {},
  RuntimeError: class extends Error {},
}
