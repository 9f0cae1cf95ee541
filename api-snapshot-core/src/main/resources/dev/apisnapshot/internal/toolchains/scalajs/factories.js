// Scala.js exports a class as a factory, `function (arg) { return new $c_Cart(arg) }`. Its members
// are found through the variable that it names, so no constructor has to run.
const { isMinified, isScala } = require('./objects.js')

const NAME = String.raw`[\w$\u0080-\uffff]+`
const PATH = String.raw`${NAME}(?:\.${NAME})?`
const ANY_NEW = new RegExp(String.raw`\bnew\s+(${PATH})`, 'g')
// A class with several constructors is made as `$ct_Cart__T__(new $c_Cart(), arg)`.
const MAKING = String.raw`(?:(?:${NAME}\.)?\$ct_${NAME}\()?new (${PATH})`
const RETURNED = new RegExp(String.raw`\breturn (?:${MAKING}|(${NAME});)`, 'g')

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

const isNamed = (prototype, name) => prototype.$classData.name.split(/[.$]/).at(-1) === name

function classMadeBy(name, fn, REFUSED) {
  const source = Function.prototype.toString.call(fn)
  if (source.startsWith('class') || Reflect.ownKeys(fn.prototype ?? {}).length > 1) return undefined
  const made = Array.from(source.matchAll(ANY_NEW), ([, path]) => prototypeAt(fn, path)).filter(Boolean)
  if (made.some(isMinified)) throw REFUSED
  const returned = new Set(returnedBy(fn, source))
  return made.find(prototype => isNamed(prototype, name)) ?? (returned.size === 1 ? [...returned][0] : undefined)
}

/**
 * Returns the prototype of what each exported class makes.
 *
 * The optimiser turns `def euros(n) = new Money(n)` into a factory too, for as long as its body is
 * that simple. Only names do not change with a body: a class's is capitalised, and a class that is
 * exported under its own name belongs to that export.
 * @type {(exported: [string, unknown][], REFUSED: object) => Map<Function, object>}
 */
exports.factoriesAmong = (exported, REFUSED) => {
  const factories = exported
    .filter(([name, value]) => typeof value === 'function' && /^\p{Lu}/u.test(name))
    .map(([name, fn]) => ({ name, fn, prototype: classMadeBy(name, fn, REFUSED) }))
    .filter(({ prototype }) => prototype !== undefined)
  const named = new Set(factories.filter(({ name, prototype }) => isNamed(prototype, name)).map(({ prototype }) => prototype))
  return new Map(factories
    .filter(({ name, prototype }) => isNamed(prototype, name) || !named.has(prototype))
    .map(({ fn, prototype }) => [fn, prototype]))
}
