const { EventEmitter } = require('node:events')
function Socket(url) {}
Object.setPrototypeOf(Socket.prototype, EventEmitter.prototype)
Socket.OPEN = 1
Socket.prototype.send = function (data) {}
Object.defineProperty(Socket.prototype, 'state', { enumerable: true, get() { throw new Error('never read') } })
Object.defineProperty(Socket, 'name', { enumerable: true, value: 'a' })
exports.Socket = Socket
