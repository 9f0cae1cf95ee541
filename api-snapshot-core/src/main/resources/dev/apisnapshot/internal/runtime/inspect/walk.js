// Describes values level by level, so that what is reached twice is listed at its shortest path.
const { builtInName } = require('./built-ins.js')
const { kindOf, lengthOf } = require('./functions.js')
const { Map, RangeError, isArray, isObject, mapGet, mapSet, ownValue, prototypeOf, quote, sourceOf } = require('./intrinsics.js')
const { REFUSED } = require('./lens.js')
const { chainFrom, objectMembers, prototypeMembers, staticMembers } = require('./members.js')
const unknownValues = require('./unknown-values.js')

const MOST_LISTINGS = 200000
const NONE = []
const ARRAY = '{"global":"Array"}'
const IS_UNREADABLE = '"is":"unreadable"'

function primitive(value, keepsValue) {
  const type = value === null ? 'null' : typeof value
  if (!keepsValue || type === 'undefined' || type === 'symbol') return `{"is":"${type}"}`
  return `{"is":"${type}","value":${quote(value === 0 && 1 / value < 0 ? '-0' : '' + value)}}`
}

function elementsOf(array) {
  let text = ''
  for (let i = 0; i < array.length; i++) {
    const element = array[i]
    if (isObject(element) || element === undefined || typeof element === 'symbol') return ''
    text += (i === 0 ? '' : ',') + primitive(element, true)
  }
  return `,"elements":[${text}]`
}

/** What is known of one object or function. Its members are found once, when first asked for. */
class Shape {
  constructor(value, walk) {
    this.value = value
    this.lens = walk.lens
    this.path = undefined
    this.members = undefined
    this.instanceMembers = NONE
    this.isClass = false
    this.chain = undefined
    this.head = typeof value === 'function' ? '"is":"function","kind":"PLAIN","length":0' : IS_UNREADABLE
    try {
      this.head = typeof value === 'function' ? this.functionHead(walk) : this.objectHead(walk)
      if (this.chain?.base !== undefined) this.head += `,"base":${this.chain.base}`
    } catch (thrown) {
      this.giveUp(thrown)
    }
  }

  functionHead(walk) {
    const fn = this.value
    const kind = kindOf(fn)
    const prototype = kind === 'CLASS' || kind === 'PLAIN' ? walk.lens.madeBy(fn) ?? ownValue(fn, 'prototype') : undefined
    if (isObject(prototype)) {
      this.chain = chainFrom(prototype, walk.exportedBases, prototype)
      this.instanceMembers = walk.lens.apiOf(prototype, prototypeMembers(this.chain))
      // A built-in class is its own base, and has nothing to list.
      this.isClass = (kind === 'CLASS' && this.chain.end !== prototype) || this.instanceMembers.length > 0
    }
    this.namedPrototype = kind === 'CLASS' ? this.chain?.end : undefined
    const length = walk.lens.lengthOf(fn) ?? lengthOf(fn)
    const source = length > 0 && !walk.options.omitArgumentNames ? `,"source":${quote(sourceOf(fn))}` : ''
    return `"is":"function","kind":"${kind}","length":${length}${source}`
  }

  objectHead(walk) {
    const name = builtInName(this.value)
    if (name !== undefined) {
      this.members = NONE
      return `"is":"built-in","name":${quote(name)}`
    }
    this.chain = chainFrom(prototypeOf(this.value), walk.exportedBases)
    if (!isArray(this.value)) return '"is":"object"'
    this.chain.base ??= ARRAY
    return '"is":"object"' + (walk.options.typeWidening ? '' : elementsOf(this.value))
  }

  listed() {
    try {
      return this.members ??= this.lens.apiOf(this.value, typeof this.value === 'function'
        ? staticMembers(this.value, this.namedPrototype)
        : objectMembers(this.value, this.chain))
    } catch (thrown) {
      this.giveUp(thrown)
      return NONE
    }
  }

  /** A proxy's trap threw, which is all that a consumer would learn too. */
  giveUp(thrown) {
    if (thrown === REFUSED) throw thrown
    if (typeof this.value !== 'function') this.head = IS_UNREADABLE
    this.members = NONE
  }
}

/** One description. In its JSON a number stands for that entry of `listings`. */
class Walk {
  constructor(options, lens) {
    this.options = options
    this.lens = lens
    this.exportedBases = new Map()
    this.shapes = new Map()
    this.queue = []
  }

  /** Lets subclasses and instances name this export. Of several names the first counts. */
  offerAsBase(name, value) {
    if (typeof value !== 'function') return
    let prototype
    try {
      const kind = kindOf(value)
      if (kind === 'CLASS' || kind === 'PLAIN') prototype = ownValue(value, 'prototype')
    } catch {
      return // Nothing can extend a proxy that hides its prototype.
    }
    if (isObject(prototype) && mapGet(this.exportedBases, prototype) === undefined) {
      mapSet(this.exportedBases, prototype, `{"export":${quote(name)}}`)
    }
  }

  shapeOf(value) {
    let shape = mapGet(this.shapes, value)
    if (shape === undefined) mapSet(this.shapes, value, shape = new Shape(value, this))
    return shape
  }

  /** Returns a value's JSON, where `levels` more may be listed. `omitted` has labels to leave out. */
  describe(value, path, levels, omitted) {
    if (!isObject(value)) return primitive(value, !this.options.typeWidening)
    if (unknownValues.has(value)) return `{${IS_UNREADABLE}}`
    const shape = this.shapeOf(value)
    // A class is its methods, so the last level still lists them.
    const isListed = levels > 0 || (levels === 0 && shape.isClass && this.options.memberDepth > 0)
    if (!isListed) return `{${shape.head}}`
    if (this.queue.length === MOST_LISTINGS) {
      throw new RangeError(`The exports lead to more than ${MOST_LISTINGS} objects. Lower the option memberDepth.`)
    }
    this.queue[this.queue.length] = { shape, path, levels, omitted }
    return '' + (this.queue.length - 1)
  }

  listings() {
    let text = ''
    for (let i = 0; i < this.queue.length; i++) text += (i === 0 ? '' : ',') + this.list(this.queue[i])
    return text
  }

  list({ shape, path, levels, omitted }) {
    const members = shape.listed()
    if (shape.path === undefined) shape.path = path
    else if (levels < this.options.memberDepth && (shape.isClass || (levels > 1 && this.nests(members)))) {
      return `{"is":"reference","path":[${shape.path}]}`
    }
    const instanceMembers = this.membersText(shape.instanceMembers, path + ',"nprototype"', levels - 1)
    return `{${shape.head},"members":{${this.membersText(members, path, levels - 1, omitted)}},"instanceMembers":{${instanceMembers}}}`
  }

  // Flat objects are repeated, so that sharing one does not show. Repeating others has no bound.
  nests(members) {
    for (let i = 0; i < members.length; i++) {
      if (!isObject(members[i].value)) continue
      const shape = this.shapeOf(members[i].value)
      if (shape.isClass || shape.listed().length > 0) return true
    }
    return false
  }

  membersText(members, path, levels, omitted) {
    let text = ''
    for (let i = 0; i < members.length; i++) {
      const { label, hasValue, value, get, set } = members[i]
      if (omitted !== undefined && label in omitted) continue
      const key = quote(label)
      let json = hasValue ? this.describe(value, path + ',' + key, levels) : undefined
      // A getter alone is how bundlers pass on a value, so it counts as that value.
      if (!hasValue || set) json = `{"is":"accessor","get":${get},"set":${set}${hasValue ? ',"value":' + json : ''}}`
      text += (text === '' ? '' : ',') + key + ':' + json
    }
    return text
  }
}

exports.Walk = Walk
exports.UNREADABLE = `{${IS_UNREADABLE}}`
