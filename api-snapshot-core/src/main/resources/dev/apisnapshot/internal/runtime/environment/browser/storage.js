// The items are the object's own properties, as in a browser.
exports.Storage = {
  get length() { return Object.keys(this).length },
  key(index) { return Object.keys(this)[index] ?? null },
  getItem(key) { return Object.hasOwn(this, key) ? String(this[key]) : null },
  setItem(key, value) { Object.defineProperty(this, key, { value: String(value), enumerable: true, writable: true, configurable: true }) },
  removeItem(key) { delete this[key] },
  clear() { for (const key of Object.keys(this)) delete this[key] },
}
