// `inspect` prints on one line. MIMEType, and parseArgs with arguments, are unavailable.
const { checkType, coded, invalidType } = require('../errors.js')
const { builtin } = require('../index.js')

const promisified = Symbol.for('nodejs.util.promisify.custom')
const ESCAPE_SEQUENCE = new RegExp(`${String.fromCharCode(27)}(?:\\[[0-?]*[ -/]*[@-~]|\\].*?(?:${String.fromCharCode(7)}|${String.fromCharCode(27)}\\\\))`, 'g')

const markPromisified = target => Object.defineProperty(target, promisified, { value: target, configurable: true })

function promisify(original) {
  checkType(original, 'function', 'original')
  if (original[promisified]) return markPromisified(original[promisified])
  function promising(...args) {
    return new Promise((resolve, reject) => {
      original.call(this, ...args, (error, value) => error ? reject(error) : resolve(value))
    })
  }
  Object.setPrototypeOf(promising, Object.getPrototypeOf(original))
  return Object.defineProperties(markPromisified(promising), Object.getOwnPropertyDescriptors(original))
}

function callbackify(original) {
  checkType(original, 'function', 'original')
  function calling(...args) {
    const callback = args.pop()
    const later = (...outcome) => require('../clock.js').nextTick(() => callback.apply(this, outcome))
    original.apply(this, args).then(value => later(null, value), error => later(error || coded(Error, 'ERR_FALSY_VALUE_REJECTION', 'Promise was rejected with falsy value')))
  }
  Object.defineProperties(calling, Object.getOwnPropertyDescriptors(original))
  return require('../functions.js').rename(calling, `${original.name}Callbackified`, original.length + 1)
}

function deprecate(original) {
  function deprecated(...args) {
    return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args)
  }
  Object.setPrototypeOf(deprecated, original)
  if (original.prototype) deprecated.prototype = original.prototype
  return Object.defineProperty(deprecated, 'length', { value: original.length })
}

function inherits(constructor, base) {
  if (constructor == null) throw invalidType('ctor', 'function', constructor)
  if (base == null) throw invalidType('superCtor', 'function', base)
  if (base.prototype === undefined) throw invalidType('superCtor.prototype', 'object', undefined)
  Object.defineProperty(constructor, 'super_', { value: base, writable: true, configurable: true })
  Object.setPrototypeOf(constructor.prototype, base.prototype)
}

function styleText(styles, text, { validateStream = true } = {}) {
  const { colors } = builtin('util').inspect
  return [styles].flat().filter(style => style !== 'none').reduceRight((styled, style) => {
    if (!colors[style]) throw coded(TypeError, 'ERR_INVALID_ARG_VALUE', `The argument 'format' must be a known style. Received '${style}'`)
    return validateStream ? styled : `\x1b[${colors[style][0]}m${styled}\x1b[${colors[style][1]}m`
  }, text)
}

module.exports = {
  promisify,
  callbackify,
  deprecate,
  inherits,
  styleText,
  debug: () => Object.defineProperty((...args) => void args, 'enabled', { get: () => false, enumerable: true, configurable: true }),
  inspect: (value, options) => require('./inspect.js').inspect(value, options),
  format: (...args) => require('./inspect.js').format(...args),
  formatWithOptions: (options, ...args) => require('./inspect.js').format(...args),
  isDeepStrictEqual: (left, right) => require('./deep-equal.js')(left, right, true),
  parseArgs: config => require('./parse-args.js')(config),
  isArray: Array.isArray,
  _extend: (target, source) => typeof source === 'object' ? Object.assign(target, source) : target,
  stripVTControlCharacters: text => text.replace(ESCAPE_SEQUENCE, ''),
  toUSVString: text => `${text}`.toWellFormed(),
  getCallSites: () => [],
}
