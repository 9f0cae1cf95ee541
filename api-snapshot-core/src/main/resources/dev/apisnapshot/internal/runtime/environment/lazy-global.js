const { defineProperty, getOwnPropertyDescriptor } = Object
const root = globalThis

/**
 * Defines a global that becomes an ordinary property once it is read or assigned.
 * @param {string} name
 * @param {boolean} enumerable
 * @param {() => unknown} create gives the same value whenever it is called
 */
exports.defineLazyGlobal = function (name, enumerable, create) {
  const get = () => {
    const value = create()
    // Code that copied this accessor elsewhere must not undo an assignment made since.
    if (getOwnPropertyDescriptor(root, name)?.get === get) Reflect.defineProperty(root, name, { value, writable: true })
    return value
  }
  function set(value) {
    defineProperty(this ?? root, name, { value, writable: true, configurable: true, enumerable })
  }
  defineProperty(root, name, { get, set, enumerable, configurable: true })
}
