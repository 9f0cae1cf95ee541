const { EventEmitter } = require('node:events')
module.exports = {
  Error: class extends Error {},
  EventEmitter: class extends EventEmitter { [Symbol.iterator]() {} },
  Sorter: class extends Intl.Collator {},
  Symbol: 1, undefined: 1, class: 1, 'a b': 1, ['__proto__']: 1,
}
