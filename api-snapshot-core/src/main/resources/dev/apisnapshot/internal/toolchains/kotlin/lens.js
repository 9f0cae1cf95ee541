// Builds a likeness of Kotlin's exports that has only what the declarations name and the script has.
// An instance's properties are left to the declarations: each is a field or an accessor as its body
// happens to be written.

const ALL_LEVELS = 1000
const COMPILERS_OWN = new Set(['$_$', 'kotlin', '__esModule'])
const UNREAD = { get() { throw new Error('The value is left to the declarations.') } }

const isObject = value => Object(value) === value

function* chainOf(start) {
  for (let link = start; link !== null && link !== Object.prototype && link !== Function.prototype; link = Object.getPrototypeOf(link)) yield link
}

function descriptorIn(holder, name) {
  for (const link of chainOf(holder)) {
    if (Object.hasOwn(link, name)) return Object.getOwnPropertyDescriptor(link, name)
  }
  return undefined
}

const define = (target, name, value) => Object.defineProperty(target, name, { value, enumerable: true, configurable: true })

/** The compiler adds parameters of its own, and hides those of a constructor that is not public. */
function withLength(likeness, real, declared) {
  return Object.defineProperty(likeness, 'length', { value: Math.min(real.length, declared.parameters) })
}

class Likenesses {
  constructor() {
    this.hidden = new Set()
    /** The likeness of each declared class's prototype, by the real one. */
    this.prototypes = new Map()
    this.heirs = []
  }

  /** Returns the descriptor of an export. A snapshot can export no getter, so a property is unreadable. */
  ofExport(real, declared) {
    if (declared.kind === 'PROPERTY') return UNREAD
    try {
      return { value: this.of(real[declared.name], declared) }
    } catch {
      return UNREAD // An object whose initialiser throws is there all the same.
    }
  }

  of(real, declared) {
    if (typeof real === 'function' && declared.kind === 'CLASS') return this.ofClass(real, declared)
    // The holder of an object's getInstance is a plain object or the object's class, by the compiler's version.
    if (typeof real === 'function' && declared.kind === 'FUNCTION') {
      const isExact = real.length <= declared.parameters && declared.members.length === 0 && Object.keys(real).length === 0
      return isExact ? real : this.addMembers(withLength(function () {}, real, declared), real, declared.members)
    }
    if (!isObject(real)) return real
    // An accessor is listed without being read only where it is inherited.
    const likeness = Object.create(this.addMembers({}, real, [...declared.members, ...declared.methods]))
    if (declared.kind === 'OBJECT') this.heirs.push([Object.getPrototypeOf(likeness), real])
    return likeness
  }

  ofClass(real, declared) {
    const likeness = this.addMembers(withLength(class {}, real, declared), real, declared.members)
    this.prototypes.set(real.prototype, this.addMembers(likeness.prototype, real.prototype, declared.methods))
    this.heirs.push([likeness.prototype, real.prototype])
    return likeness
  }

  addMembers(likeness, real, members) {
    for (const declared of members) {
      const descriptor = descriptorIn(real, declared.name)
      if (descriptor !== undefined) this.addMember(likeness, real, declared, descriptor)
    }
    this.noteHidden(real, members)
    return likeness
  }

  addMember(likeness, real, declared, { set, writable }) {
    if (declared.kind !== 'PROPERTY') {
      try {
        define(likeness, declared.name, this.of(real[declared.name], declared))
        return
      } catch {
        // An object whose initialiser throws is there all the same, as a getter.
      }
    }
    Object.defineProperty(likeness, declared.name, { get: () => undefined, set: set || writable ? () => {} : undefined })
  }

  noteHidden(real, members) {
    const declared = new Set(members.map(({ name }) => name))
    for (const link of chainOf(real)) {
      for (const name of Object.getOwnPropertyNames(link)) if (!declared.has(name)) this.hidden.add(name)
    }
  }

  /** Gives each the nearest base that a consumer can name. */
  linkBases(builtInBase) {
    for (const [likeness, real] of this.heirs) {
      const base = [...chainOf(Object.getPrototypeOf(real))].find(link => this.prototypes.has(link) || builtInBase(link))
      if (base !== undefined) Object.setPrototypeOf(likeness, this.prototypes.get(base) ?? base)
    }
  }
}

const isKotlinClass = value => typeof value === 'function' && Object.hasOwn(value, '$metadata$')

/** The compiler's own undeclared exports pass through a hand-written entry too, but it does not spell those. */
function addedBy(wrapper, real, declared) {
  const words = new Set(wrapper.match(/[\p{ID_Continue}$]+/gu))
  declared.forEach(({ name }) => words.delete(name))
  return Object.keys(real).filter(name => words.has(name) && !COMPILERS_OWN.has(name))
}

/** Without a declaration, members cannot be told from Kotlin's internals. */
function ofUndeclared(real, name) {
  try {
    const value = real[name]
    const isPlain = !isObject(value)
      || (typeof value === 'function' && Object.keys(value).length === 0 && !/^class\b/.test(value) && Reflect.ownKeys(value.prototype ?? {}).length <= 1)
    return isPlain ? { value } : UNREAD
  } catch {
    return UNREAD
  }
}

exports.open = (real, { isKotlin, declared, wrapper = '', REFUSED, builtInBase }) => {
  if (!isKotlin && !Object.values(Object.getOwnPropertyDescriptors(real)).some(({ value }) => isKotlinClass(value))) return undefined
  if (declared === undefined) throw REFUSED
  const likenesses = new Likenesses()
  const exported = {}
  for (const member of declared.filter(({ name }) => name in real)) {
    Object.defineProperty(exported, member.name, { enumerable: true, ...likenesses.ofExport(real, member) })
  }
  for (const name of addedBy(wrapper, real, declared)) {
    Object.defineProperty(exported, name, { enumerable: true, ...ofUndeclared(real, name) })
  }
  likenesses.noteHidden(real, declared)
  likenesses.linkBases(builtInBase)
  // A package path has any length, so it is followed to its end whatever memberDepth above 0 is set.
  return { exports: exported, memberDepth: ALL_LEVELS, hidden: [...likenesses.hidden] }
}
