exports.A = class extends Map { run(a) {} [Symbol.dispose]() {} }
exports.b = { c: [], [Symbol.for('d')]: 1 }
const fail = () => { throw new Error('patched') }
for (const holder of [Object, Reflect, JSON, Symbol, Map.prototype, String.prototype, Function.prototype, Array.prototype]) {
  const names = ['keys', 'ownKeys', 'getPrototypeOf', 'stringify', 'keyFor', 'get', 'set', 'slice', 'toString', 'call', 'sort', 'push']
  for (let i = 0; i < names.length; i++) holder[names[i]] = fail
}
Object.prototype.toJSON = Object.prototype.value = fail
