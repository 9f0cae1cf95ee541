const { builtin } = require('../index.js')

const deepEqual = (...args) => require('./deep-equal.js')(...args)
const show = value => require('./inspect.js').inspect(value)

class AssertionError extends Error {
  constructor({ message, actual, expected, operator }) {
    super(message ?? `${show(actual)} ${operator} ${show(expected)}`)
    Object.defineProperty(this, 'name', { value: 'AssertionError', writable: true, configurable: true })
    Object.assign(this, { generatedMessage: !message, code: 'ERR_ASSERTION', actual, expected, operator })
  }

  toString() {
    return `${this.name} [${this.code}]: ${this.message}`
  }
}

function check(holds, actual, expected, message, operator) {
  if (!holds) throw message instanceof Error ? message : new (builtin('assert').AssertionError)({ message, actual, expected, operator })
}

function assert(value, message) {
  check(value, value, true, message, '==')
}

function matches(error, expected) {
  if (expected instanceof RegExp) return expected.test(String(error))
  if (typeof expected === 'function') {
    if (expected.prototype !== undefined && error instanceof expected) return true
    return expected !== Error && !(expected.prototype instanceof Error) && expected(error) === true
  }
  if (typeof expected !== 'object') return true
  return [...Object.keys(expected), ...expected instanceof Error ? ['name', 'message'] : []].every(key =>
    expected[key] instanceof RegExp && typeof error[key] === 'string' ? expected[key].test(error[key]) : deepEqual(error[key], expected[key], true))
}

function thrownBy(action) {
  try {
    action()
    return []
  } catch (error) {
    return [error]
  }
}

const rejectionOf = action => (typeof action === 'function' ? action() : action).then(() => [], error => [error])

function expectFailure(thrown, expected, message) {
  check(thrown.length > 0, undefined, expected, message ?? 'Missing expected exception.', 'throws')
  check(matches(thrown[0], expected), thrown[0], expected, message, 'throws')
}

const expectSuccess = thrown => check(thrown.length === 0, thrown[0], undefined, `Got unwanted exception: ${thrown[0]?.message}`, 'doesNotThrow')

const COMPARISONS = [
  ['equal', 'notEqual', (left, right) => left == right || Object.is(left, right)],
  ['strictEqual', 'notStrictEqual', Object.is],
  ['deepEqual', 'notDeepEqual', (left, right) => deepEqual(left, right, false)],
  ['deepStrictEqual', 'notDeepStrictEqual', (left, right) => deepEqual(left, right, true)],
  ['match', 'doesNotMatch', (text, pattern) => pattern.test(text)],
]
for (const [name, opposite, holds] of COMPARISONS) {
  assert[name] = (actual, expected, message) => check(holds(actual, expected), actual, expected, message, name)
  assert[opposite] = (actual, expected, message) => check(!holds(actual, expected), actual, expected, message, opposite)
}

module.exports = Object.assign(assert, {
  AssertionError,
  fail: message => check(false, undefined, undefined, message ?? 'Failed', 'fail'),
  ifError: value => check(value == null, value, null, `ifError got unwanted exception: ${value?.message ?? value}`, 'ifError'),
  throws: (action, expected, message) => expectFailure(thrownBy(action), expected, message),
  rejects: async (action, expected, message) => expectFailure(await rejectionOf(action), expected, message),
  doesNotThrow: action => expectSuccess(thrownBy(action)),
  doesNotReject: async action => expectSuccess(await rejectionOf(action)),
})
