const CODES = {
  IndexSizeError: 1, HierarchyRequestError: 3, InvalidCharacterError: 5, NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11,
  SyntaxError: 12, SecurityError: 18, NetworkError: 19, AbortError: 20, QuotaExceededError: 22, TimeoutError: 23, DataCloneError: 25,
}
const details = new WeakMap()

exports.DOMException = class {
  constructor(message = '', options = 'Error') {
    // A real error has a stack, and reports as one.
    const error = Object.setPrototypeOf(new Error(message), new.target.prototype)
    delete error.message
    details.set(error, { message: String(message), name: String(typeof options === 'object' ? options.name ?? 'Error' : options) })
    return error
  }

  get name() { return details.get(this)?.name }
  get message() { return details.get(this)?.message }
  get code() { return CODES[this.name] ?? 0 }
}

/**
 * @param {string} name
 * @param {string} message
 * @returns {Error} a DOMException
 */
exports.domException = (name, message) => new (require('../shapes.js').nodeGlobal('DOMException'))(message, name)
