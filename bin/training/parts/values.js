const words = 'one two three'.split(/\s+/u).map(word => word[0].toUpperCase() + word.slice(1))
const [first, ...others] = words.filter(word => /^(?<head>[A-Z])[a-z]{2,}?(?!\d)$|\p{L}\b/iu.test(word)).sort()
const table = Object.create(null)
for (const key in words) table[`${key}`] = words[key].replace(/(o|e)+/g, '$1').padEnd(8).trim()

let total = 0
for (let index = 0; index <= 8; index++) {
  switch (index % 3) {
    case 0: total += index ** 2 * 1.5 / 2; break
    case 1: total -= (index << 2 | 1) & 7 ^ index >>> 1; continue
    default: total ||= -Math.max(Math.pow(2, index), Math.floor(total))
  }
}

function attempt(work) {
  try {
    return work.apply(this, Array.prototype.slice.call(arguments, 1))
  } catch (error) {
    return error instanceof TypeError && 'message' in error ? String(error) : void 0
  } finally {
    delete table.absent
  }
}

export const failure = attempt.bind(null)(() => { throw new TypeError(first) })
export const frozen = Object.freeze({ total, others, [first]: typeof total, get big() { return BigInt(1) + 2n } })
export const collections = [new Set(words), new WeakMap(), new WeakSet(), new Uint8Array(2), new Proxy({}, {}), new Date(0)]
export const text = JSON.stringify(Object.fromEntries(Object.entries(table))).concat(new RegExp(`^${first}$`).source)
export const count = Array.from(Reflect.ownKeys(table)).concat(1).reduce((sum, key) => sum + Number.parseInt(key), 0)
