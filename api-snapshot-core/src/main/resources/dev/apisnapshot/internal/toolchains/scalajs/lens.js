// A fast link of Scala.js has two underscores in each internal name, which no exported name may.
const { factoriesAmong } = require('./factories.js')
const { classesAround, handedOut, surelyExports } = require('./handed-out.js')
const { isInternal, isMinified, isScala, isScalaArray, read } = require('./objects.js')

const MINIFIED = {
  cause: 'this is a minified link of Scala.js, so the members of objects that its functions return are not recorded',
  remedy: 'Check the output of the fast link (fastLinkJS) instead.',
}

exports.open = (loaded, { isMinifiedLink, REFUSED }) => {
  const descriptors = Object.getOwnPropertyDescriptors(loaded)
  // In CommonJS a top-level val or var is a getter that is not enumerable.
  const names = Object.keys(descriptors).filter(name => descriptors[name].enumerable || descriptors[name].get)
  const values = names.map(name => read(loaded, name))
  const made = factoriesAmong(names.map((name, i) => [name, values[i]]), REFUSED)
  const classes = classesAround(values)
  const minified = classes.filter(isMinified)
  if (minified.some(surelyExports)) throw REFUSED
  const recorded = new Set([...made.values(), ...values.filter(isScala).map(Object.getPrototypeOf)])
  const { samples, hidden } = handedOut(classes.filter(it => !recorded.has(it) && !isMinified(it)))

  const exported = Object.create(Object.getPrototypeOf(loaded))
  for (const name of names) Object.defineProperty(exported, name, { enumerable: true, get: () => loaded[name] })
  Object.assign(exported, samples)
  return {
    // A function is no link's own exports, but a wrapper's.
    exports: typeof loaded === 'function' ? undefined : exported,
    warnings: isMinifiedLink || minified.length > 0 ? [MINIFIED] : [],
    hidden,
    madeBy: fn => made.get(fn),
    apiOf(owner, members) {
      if (!isScala(owner)) return members
      if (isMinified(owner)) throw REFUSED
      if (!isScalaArray(owner)) return members.filter(({ label }) => !isInternal(label.slice(1)))
      hidden.push(...members.map(({ label }) => label.slice(1)))
      return []
    },
  }
}
