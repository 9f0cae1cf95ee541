// No package.json says what kind of module this is, so its syntax has to.
import * as values from '../values.js'

export const names = Object.getOwnPropertyNames(values)
export const repeated = /(?<=^|\s)(\w+) \1\b(?!-)|[\u{1F600}-\u{1F64F}]{1,300}/iu.test(names.join(' '))
export const longest = Math.max(...names.map(name => name.length))

search: for (const name of names) {
  for (const letter of name) if (letter === 'x') break search
}
