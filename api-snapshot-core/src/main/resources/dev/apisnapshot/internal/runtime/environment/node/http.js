// An agent can be made and configured, but opens no connection.
const { coded } = require('../errors.js')
const { builtin } = require('../index.js')

function Agent(options) {
  if (!(this instanceof Agent)) return new Agent(options)
  builtin('events').call(this)
  const settings = { __proto__: null, ...options, path: null }
  settings.noDelay ??= true
  Object.assign(this, {
    defaultPort: settings.defaultPort || 80, protocol: settings.protocol || 'http:', options: settings,
    requests: Object.create(null), sockets: Object.create(null), freeSockets: Object.create(null),
    keepAliveMsecs: settings.keepAliveMsecs || 1000, keepAlive: settings.keepAlive || false,
    maxSockets: settings.maxSockets || Agent.defaultMaxSockets, maxFreeSockets: settings.maxFreeSockets || 256,
    scheduling: settings.scheduling || 'lifo', maxTotalSockets: settings.maxTotalSockets ?? Infinity, totalSocketCount: 0,
    agentKeepAliveTimeoutBuffer: settings.agentKeepAliveTimeoutBuffer ?? 1000,
  })
}

Agent.prototype.destroy = () => {}
Agent.prototype.getName = ({ host, port, localAddress } = {}) => `${host || 'localhost'}:${port ?? ''}:${localAddress ?? ''}`

module.exports = {
  Agent,
  get globalAgent() { return new Agent({ keepAlive: true, scheduling: 'lifo', timeout: 5000 }) },
  validateHeaderName(name) {
    if (typeof name !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw coded(TypeError, 'ERR_INVALID_HTTP_TOKEN', `Header name must be a valid HTTP token ["${name}"]`)
  },
  validateHeaderValue(name, value) {
    if (value === undefined) throw coded(TypeError, 'ERR_HTTP_INVALID_HEADER_VALUE', `Invalid value "undefined" for header "${name}"`)
    if (/[^\t -~\x80-\xff]/.test(value)) throw coded(TypeError, 'ERR_INVALID_CHAR', `Invalid character in header content ["${name}"]`)
  },
}
