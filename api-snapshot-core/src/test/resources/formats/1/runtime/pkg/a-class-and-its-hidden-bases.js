exports.A = class {
  constructor(a) {}
  static count = 0
  static get empty() { throw new Error('never read') }
  static name() {}
  get size() {}
  set size(value) {}
  *[Symbol.iterator]() {}
  [Symbol.for('a')]() {}
  [Symbol('private')]() {}
  #secret() {}
}
