// No debugger is attached.
exports.url = () => undefined
