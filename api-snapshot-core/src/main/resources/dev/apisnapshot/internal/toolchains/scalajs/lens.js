// Scala.js exports a class as a factory, `function (arg) { return new $c_Cart(arg) }`. Its members
// are found through the variable that it names, so no constructor has to run.

const NAME = String.raw`[\w$\u0080-\uffff]+`
const PATH = String.raw`${NAME}(?:\.${NAME})?`
const ANY_NEW = new RegExp(String.raw`\bnew\s+(${PATH})`, 'g')
// A class with several constructors is made as `$ct_Cart__T__(new $c_Cart(), arg)`.
const MAKING = String.raw`(?:(?:${NAME}\.)?\$ct_${NAME}\()?new (${PATH})`
const RETURNED = new RegExp(String.raw`\breturn (?:${MAKING}|(${NAME});)`, 'g')
const OWN_CLASS = /^\$c_L/
const STANDARD_LIBRARY = /^\$c_L(java|org_scalajs)_/
const MINIFIED = {
  cause: 'this is a minified link of Scala.js, so the members of objects that its functions return are not recorded',
  remedy: 'Check the output of the fast link (fastLinkJS) instead.',
}

const isScala = value => Object(value) === value && '$classData' in value
const isMinified = value => !('ancestors' in value.$classData)
const isStandard = prototype => !OWN_CLASS.test(prototype.constructor.name) || STANDARD_LIBRARY.test(prototype.constructor.name)
// Every object has a toString, so one more says nothing.
const isInternal = name => name.includes('__') || name === '$classData' || name === 'toString'

function valueOf(holder, name) {
  try {
    return holder[name]
  } catch {
    return undefined // The inspector reads it again, and records that it throws.
  }
}

function prototypeAt(fn, path) {
  const [variable, member] = path.split('.')
  const found = host.variableOf(fn, variable)
  const prototype = (member === undefined ? found : found?.[member])?.prototype
  return isScala(prototype) ? prototype : undefined
}

function returnedBy(fn, source) {
  return Array.from(source.matchAll(RETURNED), ([, made, local]) => {
    const assigned = local && source.match(new RegExp(String.raw`\s${local.replaceAll('$', '\\$')} = ${MAKING}`))
    const path = made ?? assigned?.[1]
    return path ? prototypeAt(fn, path) : undefined
  })
}

/**
 * The optimiser turns `def euros(n) = new Money(n)` into a factory too, for as long as its body is
 * that simple. Only the name, a class's by convention, does not change with the body.
 */
function classMadeBy(name, fn, REFUSED) {
  const source = Function.prototype.toString.call(fn)
  if (source.startsWith('class') || Reflect.ownKeys(fn.prototype ?? {}).length > 1) return undefined
  const made = Array.from(source.matchAll(ANY_NEW), ([, path]) => prototypeAt(fn, path)).filter(Boolean)
  const isCapitalised = /^\p{Lu}/u.test(name)
  if (made.some(isMinified)) {
    if (isCapitalised) throw REFUSED
    return undefined
  }
  const namesake = made.find(({ $classData }) => $classData.name.split(/[.$]/).at(-1).toLowerCase() === name.toLowerCase())
  const returned = new Set(returnedBy(fn, source))
  return namesake ?? (isCapitalised && returned.size === 1 ? [...returned][0] : undefined)
}

/** Returns the prototype of each class in the link that a function belongs to, module by module. */
function prototypesAround(start) {
  const prototypes = new Set()
  const modules = new Set()
  const pending = [start]
  for (const fn of pending) {
    for (const name of host.variablesOf(fn)) {
      const value = /^\$[cj]_/.test(name) ? host.variableOf(fn, name) : undefined
      if (OWN_CLASS.test(name) && isScala(value?.prototype)) prototypes.add(value.prototype)
      if (name.startsWith('$j_') && value !== undefined && !modules.has(value)) {
        modules.add(value)
        pending.push(Object.values(value).find(member => typeof member === 'function'))
      }
    }
  }
  return [...prototypes]
}

/** Returns the classes that have exported members, and that only methods can hand out. */
function handedOut(values, made) {
  const recorded = [...values, ...made].filter(isScala)
  const isRecorded = prototype => recorded.some(value => value === prototype || Object.prototype.isPrototypeOf.call(prototype, value))
  const hasExports = prototype => prototype !== Object.prototype && !isRecorded(prototype) && !isStandard(prototype)
    && (Object.getOwnPropertyNames(prototype).some(name => name !== 'constructor' && !isInternal(name))
      || hasExports(Object.getPrototypeOf(prototype)))
  const inLink = values.map(value => isScala(value) ? value.constructor : value)
    .find(fn => host.variablesOf(fn).some(name => /^\$[cj]_/.test(name)))
  return prototypesAround(inLink)
    .filter(prototype => Object.hasOwn(prototype, '$classData') && !isMinified(prototype) && hasExports(prototype))
}

exports.open = (loaded, { isMinifiedLink, REFUSED }) => {
  const descriptors = Object.getOwnPropertyDescriptors(loaded)
  // In CommonJS a top-level val or var is a getter that is not enumerable.
  const names = Object.keys(descriptors).filter(name => descriptors[name].enumerable || descriptors[name].get)
  const made = new Map()
  const values = []
  for (const name of names) {
    const value = valueOf(loaded, name)
    values.push(value)
    if (typeof value === 'function') made.set(value, made.get(value) ?? classMadeBy(name, value, REFUSED))
  }
  const exported = Object.create(Object.getPrototypeOf(loaded))
  for (const name of names) Object.defineProperty(exported, name, { enumerable: true, get: () => loaded[name] })
  for (const prototype of handedOut(values, made.values())) exported[`(${prototype.$classData.name})`] = Object.create(prototype)
  return {
    // A function is no link's own exports, but a wrapper's.
    exports: typeof loaded === 'function' ? undefined : exported,
    warnings: isMinifiedLink ? [MINIFIED] : [],
    madeBy: fn => made.get(fn),
    apiOf(owner, members) {
      if (!isScala(owner)) return members
      if (isMinified(owner)) throw REFUSED
      return members.filter(({ label }) => !isInternal(label.slice(1)))
    },
  }
}
