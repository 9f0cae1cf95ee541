// IEEE 754 half precision. GraalJS's own conversions call methods that came with Java 20.
const INFINITE = 0x7c00
const SIGN = 0x8000
const STEPS = 1024

/** @type {(input: unknown) => number} the bits of the nearest value, with ties to even */
exports.encode = function (input) {
  const value = +input
  if (value !== value) return INFINITE | (STEPS / 2)
  const magnitude = Math.abs(value)
  let exponent = -14
  while (exponent < 16 && magnitude >= 2 ** (exponent + 1)) exponent++
  const steps = magnitude / 2 ** exponent * STEPS
  const rounded = steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps)
  return (value < 0 || Object.is(value, -0) ? SIGN : 0) | Math.min((exponent + 14) * STEPS + rounded, INFINITE)
}

/** @type {(bits: number) => number} */
exports.decode = function (bits) {
  const [exponent, steps] = [(bits & INFINITE) / STEPS, bits % STEPS]
  const magnitude = exponent === 31 ? (steps === 0 ? Infinity : NaN) : exponent === 0 ? steps * 2 ** -24 : (STEPS + steps) * 2 ** (exponent - 25)
  return bits & SIGN ? -magnitude : magnitude
}

/** @type {(value: unknown) => number} */
exports.round = value => exports.decode(exports.encode(value))
