// Runs first in every realm: fixes the date, and adds the symbols that V8 has and GraalJS lacks.
const { defineProperty } = Object
const { construct } = Reflect
const RealDate = Date
const START = 1767225600000

// Keys and values made from the time must be the same on every run.
const { now } = { now: () => START + Math.floor(require('../environment/clock.js').read()) }
RealDate.now = now
globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
  construct: (target, args, newTarget) => construct(target, args.length > 0 ? args : [now()], newTarget),
  apply: () => new RealDate(now()).toString(),
})

defineProperty(Symbol, 'dispose', { value: Symbol('Symbol.dispose') })
defineProperty(Symbol, 'asyncDispose', { value: Symbol('Symbol.asyncDispose') })
