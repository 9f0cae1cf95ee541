// Lists the globals of the engine that runs it, with their statics and prototypes: one line for each property.
const isObject = value => Object(value) === value
const prototypeOf = Object.getPrototypeOf
const wellKnown = new Map(Object.getOwnPropertyNames(Symbol).map(name => [Symbol[name], `[Symbol.${name}]`]))
const keyText = key => typeof key === 'string' ? `.${key}` : wellKnown.get(key)

/** What the language has and no global leads to. */
const unnamed = () => ({
  TypedArray: prototypeOf(Uint8Array),
  AsyncFunction: (async () => {}).constructor,
  GeneratorFunction: function* () {}.constructor,
  AsyncGeneratorFunction: async function* () {}.constructor,
  AsyncIteratorPrototype: prototypeOf(prototypeOf(async function* () {}.prototype)),
  ArrayIteratorPrototype: prototypeOf([].values()),
  MapIteratorPrototype: prototypeOf(new Map().values()),
  SetIteratorPrototype: prototypeOf(new Set().values()),
  StringIteratorPrototype: prototypeOf(''[Symbol.iterator]()),
  RegExpStringIteratorPrototype: prototypeOf(''.matchAll(/a/g)),
  IteratorHelperPrototype: prototypeOf([].values().drop(0)),
  SegmentsPrototype: prototypeOf(new Intl.Segmenter().segment('')),
})

function describe({ value, get, set, enumerable, writable, configurable }) {
  const flags = Object.entries({ enumerable, writable, configurable, get, set }).filter(([, on]) => on).map(([flag]) => flag)
  const kind = typeof value === 'function' ? `function ${value.name}/${value.length}` : get || set ? 'accessor' : typeof value
  return [kind, ...flags].join(' ')
}

/**
 * @param {string[]} globals the names to start from
 * @returns {Record<string, string>} the kind and flags of each property, by its path
 */
export function listBuiltIns(globals) {
  const roots = [...globals.map(name => [name, globalThis[name]]), ...Object.entries(unnamed())]
  const listed = Object.fromEntries(roots.map(([name, value]) => [name, describe({ value })]))
  const pending = roots.filter(([, value]) => isObject(value) && value !== globalThis)
  const seen = new Set([globalThis, ...pending.map(([, value]) => value)])
  for (const [path, holder] of pending) {
    for (const key of Reflect.ownKeys(holder).filter(keyText)) {
      if (typeof holder === 'function' && ['length', 'name', 'arguments', 'caller'].includes(key)) continue
      const member = Object.getOwnPropertyDescriptor(holder, key)
      listed[path + keyText(key)] = describe(member)
      if (isObject(member.value) && !seen.has(member.value)) {
        seen.add(member.value)
        pending.push([path + keyText(key), member.value])
      }
    }
  }
  return listed
}
