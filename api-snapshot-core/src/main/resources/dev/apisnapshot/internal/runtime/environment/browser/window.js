/** Turns the global object into a window. */
exports.install = function () {
  globalThis.window = globalThis.self = globalThis
}
