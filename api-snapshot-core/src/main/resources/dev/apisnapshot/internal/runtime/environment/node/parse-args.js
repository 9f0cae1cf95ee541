const { unavailable } = require('../errors.js')

/**
 * util.parseArgs for the command line that a loading package sees, which is empty.
 * @param {{args?: string[], options?: object, tokens?: boolean}} [config]
 * @returns {{values: object, positionals: string[]}}
 */
module.exports = function ({ args = [], options = {}, tokens } = {}) {
  if (args.length > 0) throw unavailable('node:util.parseArgs with arguments')
  const values = Object.create(null)
  for (const [name, option] of Object.entries(options)) if (option.default !== undefined) values[name] = option.default
  return { values, positionals: [], ...tokens && { tokens: [] } }
}
