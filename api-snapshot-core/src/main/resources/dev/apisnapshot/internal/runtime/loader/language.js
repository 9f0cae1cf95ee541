// Runs first in every realm: fixes the date and chance, and adds what V8 has and GraalJS lacks or cannot run on Java 17.
// Still unlike V8: a reviver of JSON.parse gets no source text, and Error.prepareStackTrace is not set.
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

function define(holder, methods) {
  for (const key of Reflect.ownKeys(methods)) defineProperty(holder, key, { value: methods[key], writable: true, configurable: true })
}

const { Float16Array } = globalThis
const { getPrototypeOf } = Object
define(Math, { random: () => require('../environment/random.js').nextFraction(), f16round: value => Float16Array.of(value)[0] })
define(Array, { fromAsync: (items, ...rest) => require('../environment/web/from-async.js')(items, ...rest) })
define(Error, { isError: value => require('../environment/node/util-types.js').isNativeError(value) })
define(JSON, { rawJSON: host.stagedJson('rawJSON'), isRawJSON: host.stagedJson('isRawJSON') })
define(Atomics, { pause() {} })
define(Iterator.prototype, { [Symbol.dispose]() { this.return?.() } })
define(getPrototypeOf(getPrototypeOf(async function* () {}.prototype)), { async [Symbol.asyncDispose]() { await this.return?.() } })

const locales = Intl.Locale.prototype
for (const name of ['calendars', 'collations', 'hourCycles', 'numberingSystems', 'textInfo', 'timeZones', 'weekInfo']) {
  const method = `get${name[0].toUpperCase()}${name.slice(1)}`
  define(locales, { [method]() { return require('../environment/web/locale-info.js')[name](this) } })
  defineProperty(locales, name, { get: locales[method], configurable: true })
}
