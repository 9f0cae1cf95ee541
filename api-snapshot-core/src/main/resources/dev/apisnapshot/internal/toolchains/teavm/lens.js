// TeaVM puts internal and exported methods on one prototype. An exported one is a wrapper,
// `function () { return f.apply(null, [this].concat(...)) }`, where f also takes the receiver.

const WRAPPER = /return ([\w$]+)\.apply\(null,\s*\[this\]\.concat\(/
const LONGEST_MINIFIED_NAME = 3

function wrappedBy(value) {
  const variable = typeof value === 'function' && WRAPPER.exec(Function.prototype.toString.call(value))?.[1]
  return variable ? host.variableOf(value, variable) : undefined
}

const isJava = owner => '__teavm_class__' in owner || (typeof owner === 'function' && '__teavm_class__' in Object(owner.prototype))

// Every object has a toString, so one more says nothing.
const isInternal = name => name.startsWith('$') || name === '__teavm_class__' || name === 'toString'

exports.open = (_exported, { REFUSED }) => ({
  lengthOf(fn) {
    const wrapped = wrappedBy(fn)
    return typeof wrapped === 'function' ? wrapped.length - 1 : undefined
  },
  apiOf(owner, members) {
    if (!isJava(owner)) return members
    return members.filter((member) => {
      const name = member.label.slice(1)
      if (member.get || member.set || wrappedBy(member.value) !== undefined) return true
      if (isInternal(name)) return false
      if (typeof owner === 'function' || name.length > LONGEST_MINIFIED_NAME) return true
      // Without wrappers, an exported method is an internal one under a second name.
      if (typeof member.value === 'function' && members.some(other => other !== member && other.value === member.value)) throw REFUSED
      return false
    })
  },
})
