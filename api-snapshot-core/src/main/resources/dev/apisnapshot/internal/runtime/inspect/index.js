// Describes what a loaded entry exports, as the JSON that SurfaceDecoder reads.
const { builtInBase } = require('./built-ins.js')
const {
  enumerableNames, functionPrototype, isArray, isObject, objectPrototype, ownKeys, ownValue, prototypeOf, quote, sort,
} = require('./intrinsics.js')
const { offerAsKey } = require('./keys.js')
const { REFUSED, plain } = require('./lens.js')
const { UNREADABLE, Walk } = require('./walk.js')

const ITSELF = 'module.exports'
const THROWS = {}
// A proxy can have prototypes without end.
const MOST_PROTOTYPES = 100

function valueOf(holder, name) {
  try {
    return holder[name]
  } catch {
    return THROWS
  }
}

/** Returns the names in the order in which they may name a class: proper names first. */
function exportNames(holder) {
  const keys = sort(enumerableNames(holder))
  const names = []
  const last = []
  for (let i = 0; i < keys.length; i++) {
    const list = keys[i] === 'default' || keys[i] === ITSELF ? last : names
    if (keys[i] !== '__esModule') list[list.length] = keys[i]
  }
  for (let i = 0; i < last.length; i++) names[names.length] = last[i]
  return names
}

/** Whether `module.exports` offers anything beside the keys that are exports of their own. */
function isMoreThanItsKeys(value, walk, exported) {
  if (typeof value !== 'object' || value === null) return true
  const shape = walk.shapeOf(value)
  if (shape.chain?.base !== undefined) return true
  const members = shape.listed()
  for (let i = 0; i < members.length; i++) {
    if (!(members[i].label in exported)) return true
  }
  return false
}

/** Returns, as JSON items, the names that `module.exports` has beside its enumerable keys. */
function unlistedNames(value, exported) {
  let text = ''
  try {
    for (let holder = value, depth = 0; depth < MOST_PROTOTYPES; holder = prototypeOf(holder), depth++) {
      if (!isObject(holder) || holder === objectPrototype || holder === functionPrototype) break
      const keys = ownKeys(holder)
      for (let i = 0; i < keys.length; i++) {
        if (typeof keys[i] === 'string' && !('n' + keys[i] in exported)) text += `${text === '' ? '' : ','}${quote(keys[i])}`
      }
    }
  } catch {
    // A proxy whose traps throw offers no further names.
  }
  return text
}

/** Whether a mark makes a compiled default import of what `require` returns differ from the whole. */
function isMarked(kind, loaded) {
  if (kind === 'module') {
    if (ITSELF in loaded) return isMarked('commonjs', valueOf(loaded, ITSELF))
    // Node.js supplies the mark for a default export.
    if (!('__esModule' in loaded)) return 'default' in loaded
  }
  if (kind === 'script' || !isObject(loaded)) return false
  const mark = valueOf(loaded, '__esModule')
  return mark !== THROWS && !!mark && valueOf(loaded, 'default') !== loaded
}

function describeThrough(lens, kind, loaded, given) {
  const value = lens.exports ?? loaded
  const options = { ...given, memberDepth: given.memberDepth && (lens.memberDepth ?? given.memberDepth) }
  const walk = new Walk(options, lens)
  const isCommonJs = kind === 'commonjs'
  const names = isObject(value) && !isArray(value) ? exportNames(value) : []
  const values = []
  const exported = { __proto__: null }
  let exportsItself = false
  for (let i = 0; i < names.length; i++) {
    exported['n' + names[i]] = true
    walk.offerAsBase(names[i], values[i] = valueOf(value, names[i]))
    offerAsKey(names[i], values[i])
    exportsItself ||= values[i] === value
  }
  if (isCommonJs) walk.offerAsBase(ITSELF, value)
  const showsItself = isCommonJs && isMoreThanItsKeys(value, walk, exported)

  let text = ''
  const add = (name, member, omitted) => {
    const json = member === THROWS ? UNREADABLE : walk.describe(member, quote(name), options.memberDepth, omitted)
    text += `${text === '' ? '' : ','}${quote(name)}:${json}`
  }
  for (let i = 0; i < names.length; i++) {
    if (!(showsItself && names[i] === ITSELF)) add(names[i], values[i])
  }
  // Its keys are not repeated, unless it is listed whole anyway and can be printed as an alias.
  if (showsItself) add(ITSELF, value, exportsItself ? undefined : exported)
  const unlisted = isCommonJs ? unlistedNames(loaded, value === loaded ? exported : enumerableIn(loaded)) : ''
  return `"exports":{${text}},"listings":[${walk.listings()}],"format":"${kind}","unlisted":[${unlisted}],`
    + `"marked":${isMarked(kind, loaded)}`
}

function enumerableIn(value) {
  const names = enumerableNames(value)
  const labels = { __proto__: null }
  for (let i = 0; i < names.length; i++) labels['n' + names[i]] = true
  return labels
}

/**
 * @param {'module' | 'commonjs' | 'script'} kind
 * @param {any} value a namespace, `module.exports`, or an object of the globals that a script defined
 * @param {{ memberDepth: number, typeWidening: boolean, omitArgumentNames: boolean, lens?: object, facts?: object }} options
 * @returns {string}
 */
exports.describe = (kind, value, options) => {
  try {
    const opened = isObject(value) ? ownValue(options, 'lens')?.open(value, { ...options.facts, REFUSED, builtInBase }) : undefined
    if (opened === undefined) return `{${describeThrough(plain, kind, value, options)}}`
    const lens = { ...plain, ...opened }
    const text = describeThrough(lens, kind, value, options)
    return `{${text},"lens":${quote({ hidden: lens.hidden, warnings: lens.warnings })}}`
  } catch (thrown) {
    if (thrown !== REFUSED) throw thrown
    return `{${describeThrough(plain, kind, value, options)},"refused":true}`
  }
}
