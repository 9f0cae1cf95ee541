// Runs first in every realm: fixes the date, and adds the symbols that V8 has and GraalJS lacks.
const { defineProperty, getOwnPropertyDescriptor } = Object
const { apply, construct } = Reflect
const RealDate = Date
const START = 1767225600000

// Keys and values made from the time must be the same on every run.
const { now } = { now: () => START + Math.floor(require('../environment/clock.js').read()) }
RealDate.now = now
globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
  construct: (target, args, newTarget) => construct(target, args.length > 0 ? args : [now()], newTarget),
  apply: () => new RealDate(now()).toString(),
})

// Given no date, these two would ask the engine for the real one.
const formats = Intl.DateTimeFormat.prototype
const realFormat = getOwnPropertyDescriptor(formats, 'format').get
const realParts = formats.formatToParts
const boundFormats = new WeakMap()
const orNow = date => date === undefined ? now() : date
const onVirtualClock = {
  get format() {
    const format = apply(realFormat, this, [])
    if (!boundFormats.has(format)) boundFormats.set(format, date => format(orNow(date)))
    return boundFormats.get(format)
  },
  formatToParts(date) { return apply(realParts, this, [orNow(date)]) },
}
defineProperty(formats, 'format', { get: getOwnPropertyDescriptor(onVirtualClock, 'format').get })
defineProperty(formats, 'formatToParts', { value: onVirtualClock.formatToParts })

defineProperty(Symbol, 'dispose', { value: Symbol('Symbol.dispose') })
defineProperty(Symbol, 'asyncDispose', { value: Symbol('Symbol.asyncDispose') })
