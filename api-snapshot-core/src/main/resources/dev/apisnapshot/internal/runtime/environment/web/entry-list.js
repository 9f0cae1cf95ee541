// The ordered name-value pairs behind URLSearchParams, FormData and Headers.
const lists = new WeakMap()

/** @type {(holder: object) => [string, unknown][]} */
exports.entriesOf = holder => lists.get(holder) ?? []

/** @type {(holder: object, entries: [string, unknown][]) => void} */
exports.setEntries = (holder, entries) => { lists.set(holder, entries) }

/** @type {(init: object) => [string, unknown][]} the pairs of an iterable or a record */
exports.pairsOf = init => init[Symbol.iterator] ? Array.from(init, pair => [...pair]) : Object.entries(init)

/**
 * @param {{nameOf?: (name: unknown) => string, convert?: (value: unknown) => unknown, changed?: (holder: object) => void}} conversions
 * @returns {object} the methods that the three classes share
 */
exports.methods = function ({ nameOf = String, convert = String, changed }) {
  const { entriesOf } = exports
  const update = (holder, entries) => {
    lists.set(holder, entries)
    changed?.(holder)
  }
  const named = (holder, name, value) => entriesOf(holder).filter(entry => entry[0] === nameOf(name) && (value === undefined || entry[1] === String(value)))
  return {
    append(name, value) { update(this, [...entriesOf(this), [nameOf(name), convert(value)]]) },
    delete(name, value) {
      const dropped = named(this, name, value)
      update(this, entriesOf(this).filter(entry => !dropped.includes(entry)))
    },
    set(name, value) {
      const [first = [nameOf(name)], ...dropped] = named(this, name)
      first[1] = convert(value)
      update(this, [...new Set([...entriesOf(this), first])].filter(entry => !dropped.includes(entry)))
    },
    get(name) { return named(this, name)[0]?.[1] ?? null },
    getAll(name) { return named(this, name).map(entry => entry[1]) },
    has(name, value) { return named(this, name, value).length > 0 },
    entries() { return entriesOf(this).map(entry => [...entry]).values() },
    keys() { return Array.from(this, entry => entry[0]).values() },
    values() { return Array.from(this, entry => entry[1]).values() },
    forEach(callback, self) { for (const [name, value] of this) callback.call(self, value, name, this) },
  }
}
