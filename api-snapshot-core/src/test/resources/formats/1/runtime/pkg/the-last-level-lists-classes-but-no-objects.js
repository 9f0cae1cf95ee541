exports.A = class { a() {} }
exports.ns = { A: exports.A, B: class extends exports.A { b() {} }, deep: { c: 1 }, f: Object.assign(() => {}, { g: 1 }) }
