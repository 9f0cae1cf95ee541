// Finds the globals that a classic script defines.
const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames, is } = Object
const root = globalThis
const evaluateGlobally = eval

/** @returns {Record<string, PropertyDescriptor>} the globals as they are now */
exports.remember = function () {
  return { __proto__: null, ...Object.getOwnPropertyDescriptors(root) }
}

function isUnchanged(before, now) {
  if (!before) return false
  if (!('value' in now)) return now.get === before.get
  // A stand-in turns from an accessor into a value when it is first read.
  return is(now.value, before.get ? before.get.call(root) : before.value)
}

/**
 * @param {Record<string, PropertyDescriptor>} before
 * @param {string[]} lexicalNames declared by let, const and class, which are no properties
 * @returns {object} the globals that were added or replaced
 */
exports.definedSince = function (before, lexicalNames) {
  const defined = {}
  const add = (name, descriptor) => defineProperty(defined, name, { ...descriptor, enumerable: true, configurable: true })
  for (const name of getOwnPropertyNames(root)) {
    const now = getOwnPropertyDescriptor(root, name)
    if (!isUnchanged(before[name], now)) add(name, 'value' in now ? now : { get: () => root[name] })
  }
  for (const name of lexicalNames) add(name, { value: evaluateGlobally(name) })
  return defined
}
