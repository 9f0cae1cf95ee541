const { apply, construct, defineProperty } = Reflect
const sourceOf = Function.prototype.call.bind(Function.prototype.toString)

const forwarders = {
  method: run => ({ method(...args) { return apply(run, this, args) } }).method,
  async: run => ({ async method(...args) { return apply(run, this, args) } }).method,
  generator: run => ({ * method(...args) { return yield* apply(run, this, args) } }).method,
  asyncGenerator: run => ({ async* method(...args) { return yield* apply(run, this, args) } }).method,
  function: run => function (...args) { return apply(run, this, args) },
  class: run => class { constructor(...args) { apply(run, this, args) } },
}

/** @type {(fn: Function) => boolean} */
exports.isClass = fn => sourceOf(fn).startsWith('class')

/**
 * @param {Function} target
 * @param {string} name
 * @param {number} length
 * @returns {Function} the target, with that name and length
 */
exports.rename = function (target, name, length) {
  defineProperty(target, 'name', { value: name, configurable: true })
  defineProperty(target, 'length', { value: length, configurable: true })
  return target
}

/**
 * @param {string} kind method, async, generator, asyncGenerator, function or class
 * @param {Function} run
 * @returns {Function} a new function of that kind which calls `run`
 */
exports.forward = (kind, run) => forwarders[kind](run)

/**
 * @param {string} kind class or function
 * @param {Function} implementation
 * @returns {Function} the implementation, or, where Node.js has a plain function for what is a class here, one that constructs it
 */
exports.asConstructor = function (kind, implementation) {
  if (kind === 'class' || !exports.isClass(implementation)) return implementation
  const plain = function (...args) {
    return construct(implementation, args, new.target ?? plain)
  }
  plain.prototype = implementation.prototype
  plain.prototype.constructor = plain
  return plain
}
