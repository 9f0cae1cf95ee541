const { interfaces, members, namespaces } = require('../tables/browser-globals.json')
const nodeGlobals = require('../tables/node-globals.json')

const names = new Set([...interfaces.split(' '), ...members.split(' ').map(member => /^\w+/.exec(member)[0]), ...Object.keys(namespaces)])

/**
 * @param {string} name
 * @returns {boolean} whether a browser has this global and Node.js 24 does not
 */
exports.isBrowserOnly = name => names.has(name) && !Object.hasOwn(nodeGlobals, name)

/** The globals of Node.js that a page has only from a bundler's polyfills. */
exports.NODE_ONLY = ['Buffer', 'setImmediate', 'clearImmediate']
