/**
 * @param {AsyncIterable<unknown> | Iterable<unknown> | ArrayLike<unknown>} items
 * @param {Function} [map]
 * @param {unknown} [self]
 * @returns {Promise<unknown[]>} as Array.fromAsync
 */
module.exports = async function (items, map, self) {
  const collected = []
  for await (const item of items[Symbol.asyncIterator] || items[Symbol.iterator] ? items : Array.from(items)) {
    collected.push(map ? await map.call(self, item, collected.length) : item)
  }
  return collected
}
