// Checks that lean on no built-in, so that a fault in a stand-in cannot hide itself.
const failures = []
let count = 0

export function same(actual, expected) {
  count++
  const [got, wanted] = [actual, expected].map(value => JSON.stringify(value, (key, part) => typeof part === 'bigint' ? `${part}n` : part))
  if (got !== wanted) failures.push(`check ${count}: expected ${wanted} but got ${got}`)
}

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  return { code: 'nothing thrown', message: 'nothing thrown' }
}

export function finish() {
  if (failures.length > 0) throw new Error(failures.join('; '))
  return count
}
