exports.default = class { open() {} close() {} static of() {} }
exports.Z = class extends exports.default {}
exports.A = class extends class extends exports.Z { read() {} } { open() {} close(force) {} static of() {} }
exports.shared = Object.assign(new exports.A(), { size: 1, open() {} })
