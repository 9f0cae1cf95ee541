const { EventEmitter } = require('node:events')
exports.Bus = class extends EventEmitter {}
exports.bus = new exports.Bus().on('a', () => {})
exports.hidden = new (class extends EventEmitter { close() {} })()
Object.defineProperty(exports.hidden, 'most', { enumerable: true, get() { return this.getMaxListeners() } })
exports.Promise = Promise
exports.inspect = require('node:util').inspect
