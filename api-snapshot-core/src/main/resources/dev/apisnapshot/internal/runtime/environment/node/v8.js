const { unavailable } = require('../errors.js')
const { builtin } = require('../index.js')

const HEADER = [0xff, 15]
const TAGS = new Map([[null, '0'], [undefined, '_'], [true, 'T'], [false, 'F']])

/** Packages serialize a constant to read the version of the format. */
function serialize(value) {
  if (!TAGS.has(value)) throw unavailable(`node:v8.serialize of a value of type ${typeof value}`)
  return builtin('buffer').Buffer.of(...HEADER, TAGS.get(value).charCodeAt(0))
}

module.exports = {
  serialize,
  setFlagsFromString() {},
  getHeapStatistics: () => ({ total_heap_size: 2 ** 25, used_heap_size: 2 ** 24, total_available_size: 2 ** 31, heap_size_limit: 2 ** 32 }),
  startupSnapshot: { isBuildingSnapshot: () => false },
}
