// What marks a Scala object, and which of its members the linker made up.

exports.isScala = value => Object(value) === value && '$classData' in value

/** Minifying renames the properties of the linker's own type data too. */
exports.isMinified = value => !('ancestors' in value.$classData)

/** A Scala array has `get`, `set` and `copyTo`, which are the linker's own. */
exports.isScalaArray = value => value.$classData.name.startsWith('[')

// Every object has a toString, so one more says nothing.
exports.isInternal = name => name.includes('__') || name === '$classData' || name === 'toString'

exports.read = (holder, name) => {
  try {
    return holder[name]
  } catch {
    return undefined // The inspector reads it again, and records that it throws.
  }
}

/** Returns an object and its prototypes, short of Object.prototype. */
exports.chainOf = (object) => {
  const chain = []
  for (let link = object; link !== null && link !== Object.prototype; link = Object.getPrototypeOf(link)) chain.push(link)
  return chain
}
