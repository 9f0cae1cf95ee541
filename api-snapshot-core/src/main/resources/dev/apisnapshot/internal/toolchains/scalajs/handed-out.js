// A class can export members without being exported. Consumers get its objects from methods, so no
// export leads to it: it is found among the variables of the link.
const { chainOf, isInternal, isScala, isScalaArray, read } = require('./objects.js')

const LONGEST_MINIFIED_NAME = 3
const IMPORTED_MODULE = /^\$j_/
const STANDARD_LIBRARY = /^(java|scala|org\.scalajs)\./
const ANONYMOUS = /\$anon\$\d+$/
// A class that is declared in a method is numbered too.
const NUMBER = /\$\d+(?=\$|$)/g

const functionsOf = holder => Object.values(Object.getOwnPropertyDescriptors(holder))
  .flatMap(({ value, get }) => [value, get])
  .filter(value => typeof value === 'function')

/** A function that uses nothing around it shows no variables, so several are tried. */
function scopeOf(functions) {
  for (const fn of functions) {
    const names = host.variablesOf(fn)
    if (names.length > 0) return { fn, names }
  }
  return { names: [] }
}

/** Returns the prototype of each class with instances, in the modules that the values lead to. */
exports.classesAround = (values) => {
  const prototypes = new Set()
  const seen = new Set()
  const pending = values.map(value => isScala(value) ? chainOf(value).flatMap(functionsOf) : [value])
  const offer = (value) => {
    if (typeof value === 'function' && Object.hasOwn(Object(value.prototype), '$classData')) prototypes.add(value.prototype)
  }
  for (const functions of pending) {
    const { fn, names } = scopeOf(functions)
    for (const name of names) {
      // The linker gives a name one meaning in all its modules.
      const value = seen.has(name) ? undefined : host.variableOf(fn, name)
      if (value === undefined) continue
      seen.add(name)
      offer(value)
      if (!IMPORTED_MODULE.test(name)) continue
      const members = Object.keys(value).map(key => read(value, key)).filter(member => typeof member === 'function')
      members.forEach(offer)
      pending.push([...members, ...members.flatMap(member => functionsOf(member.prototype ?? {}))])
    }
  }
  return [...prototypes]
}

// Throwable exports `name` and `message`, which do not make each exception API.
const exportedNames = prototype => chainOf(prototype)
  .filter(link => link !== Error.prototype && Object.getPrototypeOf(link) !== Error.prototype)
  .flatMap(Object.getOwnPropertyNames)
  .filter(name => name !== 'constructor' && !isInternal(name))

/** Returns whether a minified class has a member whose name is too long to be a minified one. */
exports.surelyExports = prototype => exportedNames(prototype).some(name => name.length > LONGEST_MINIFIED_NAME)

/** Any change may renumber anonymous classes, so they go by the types that they extend. */
function nameOf({ $classData: { name, ancestors } }) {
  if (!ANONYMOUS.test(name)) return name.replace(NUMBER, '')
  const types = Object.keys(ancestors)
    .filter(key => key.startsWith('L'))
    .map(key => key.slice(1).replaceAll('_', '.').replaceAll('\uff3f', '_'))
    .filter(type => !ANONYMOUS.test(type) && !STANDARD_LIBRARY.test(type))
    .map(type => type.replace(NUMBER, ''))
  return types.length === 0 ? name.replace(NUMBER, '') : `anonymous ${types.sort().join(' with ')}`
}

/** Returns an object with the members of all these classes. */
function sampleOf([first, ...others]) {
  const merged = Object.create(first)
  for (const link of others.flatMap(chainOf).filter(it => it !== Error.prototype)) {
    for (const name of Object.getOwnPropertyNames(link)) {
      if (!(name in merged)) Object.defineProperty(merged, name, Object.getOwnPropertyDescriptor(link, name))
    }
  }
  return Object.create(merged)
}

/**
 * Returns the library's classes by a name such as `(acme.Cursor)`. `samples` has an object for each
 * one with exported members, and `hidden` names the others.
 */
exports.handedOut = (prototypes) => {
  const own = prototypes.filter(prototype => !isScalaArray(prototype) && !STANDARD_LIBRARY.test(prototype.$classData.name))
  const samples = {}
  const hidden = []
  for (const [name, classes] of Map.groupBy(own, prototype => `(${nameOf(prototype)})`)) {
    const exporting = classes.filter(prototype => exportedNames(prototype).length > 0)
    if (exporting.length > 0) samples[name] = sampleOf(exporting)
    else hidden.push(name)
  }
  return { samples, hidden }
}
