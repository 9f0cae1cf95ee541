exports.ns = { count: 0, run(a) {} }
