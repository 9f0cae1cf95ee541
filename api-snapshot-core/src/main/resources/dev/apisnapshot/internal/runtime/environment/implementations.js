// The modules that have behaviour as well as a shape. Each lives in node/, under its name.
const IMPLEMENTED = ['console', 'events', 'process', 'timers']

/**
 * @param {string} owner a built-in module, or `globals`
 * @returns {object | undefined} its implementation
 */
module.exports = function (owner) {
  return IMPLEMENTED.includes(owner) ? require(`./node/${owner.replace(/[/_]/g, '-')}.js`) : undefined
}
