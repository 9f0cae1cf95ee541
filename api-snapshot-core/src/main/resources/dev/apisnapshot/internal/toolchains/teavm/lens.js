// TeaVM puts internal and exported methods on one prototype. An exported one is a wrapper,
// `function () { return f.apply(null, [this].concat(...)) }`, where f also takes the receiver.

const WRAPPER = /return ([\w$]+)\.apply\(null,\s*\[this\]\.concat\(/
const LONGEST_MINIFIED_NAME = 3

function wrappedBy(value) {
  const variable = typeof value === 'function' && WRAPPER.exec(Function.prototype.toString.call(value))?.[1]
  return variable ? host.variableOf(value, variable) : undefined
}

// Every object has a toString, so one more says nothing.
const isInternal = name => name.startsWith('$') || name === '__teavm_class__' || name === 'toString'

/** Returns whether a member of a Java object or prototype is API. */
function isExported(member, members, REFUSED) {
  const name = member.label.slice(1)
  if (member.get || member.set || wrappedBy(member.value) !== undefined) return true
  if (isInternal(name)) return false
  if (name.length > LONGEST_MINIFIED_NAME) return true
  // Before TeaVM had wrappers, an exported method was an internal one under a second name.
  const twin = typeof member.value === 'function' && members.find(other => other !== member && other.value === member.value)
  if (!twin) return false
  if (twin.label.startsWith('n$')) return true
  throw REFUSED
}

exports.open = (_exported, { REFUSED }) => {
  const hidden = []
  return {
    hidden,
    lengthOf(fn) {
      const wrapped = wrappedBy(fn)
      return typeof wrapped === 'function' ? wrapped.length - 1 : undefined
    },
    apiOf(owner, members) {
      // An exported class is a function of its own, with nothing on it but the exported statics.
      if (typeof owner === 'function' || !('__teavm_class__' in owner)) return members
      const api = members.filter(member => isExported(member, members, REFUSED))
      hidden.push(...members.filter(member => !api.includes(member)).map(({ label }) => label.slice(1)))
      return api
    },
  }
}
