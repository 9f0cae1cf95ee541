const { builtin } = require('../index.js')

function Agent(options) {
  if (!(this instanceof Agent)) return new Agent(options)
  builtin('http').Agent.call(this, { defaultPort: 443, protocol: 'https:', ...options })
  this.maxCachedSessions = options?.maxCachedSessions ?? 100
  this._sessionCache = { map: {}, list: [] }
}

module.exports = {
  Agent,
  get globalAgent() { return new Agent({ keepAlive: true, scheduling: 'lifo', timeout: 5000 }) },
}
