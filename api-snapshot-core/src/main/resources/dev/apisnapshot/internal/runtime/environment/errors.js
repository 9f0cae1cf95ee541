/**
 * @param {ErrorConstructor} Type
 * @param {string} code
 * @param {string} message
 * @returns {Error} an error with one of Node's codes
 */
exports.coded = (Type, code, message) => Object.assign(new Type(message), { code })

/**
 * @param {string} what the name of a function or member that has only its shape here
 * @returns {Error}
 */
exports.unavailable = what =>
  exports.coded(Error, 'ERR_API_SNAPSHOT_UNAVAILABLE', `${what} is not available while api-snapshot loads a package`)

/**
 * @param {string} name the parameter
 * @param {string} expected
 * @param {unknown} value
 * @returns {TypeError}
 */
exports.invalidType = (name, expected, value) =>
  exports.coded(TypeError, 'ERR_INVALID_ARG_TYPE', `The "${name}" argument must be of type ${expected}. Received ${value === null ? 'null' : typeof value}`)

/**
 * Throws unless `typeof value` is `type`.
 * @param {unknown} value
 * @param {string} type
 * @param {string} name the parameter
 */
exports.checkType = function (value, type, name) {
  if (typeof value !== type) throw exports.invalidType(name, type, value)
}
