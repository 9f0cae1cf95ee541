Object.defineProperty(exports, '__esModule', { value: true })
exports.Refused = class extends Error {}
Object.assign(exports, { send(message) { return message } })
