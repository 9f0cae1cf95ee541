// The stand-ins of which not even the type is known, such as what a native addon returns.
const values = new WeakSet()

module.exports = { add: values.add.bind(values), delete: values.delete.bind(values), has: values.has.bind(values) }
