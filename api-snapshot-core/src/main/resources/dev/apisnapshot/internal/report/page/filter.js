// The search and the filters. They are part of the address, so a reload or a shared link has them.

const FIELDS = { q: 'search', bump: 'bump', breaks: 'breaks', changed: 'changed-only' }

export class Filter {
  #controls = Object.entries(FIELDS).map(([name, id]) => [name, document.getElementById(id)])
  #listeners = []
  #values = {}

  constructor() {
    for (const [name, control] of this.#controls) control.addEventListener('input', () => this.#changed(name === 'q'))
  }

  /** @param {(onlySearch: boolean) => void} listener */
  onChange(listener) {
    this.#listeners.push(listener)
  }

  #read() {
    this.#values = Object.fromEntries(this.#controls.map(([name, control]) =>
      [name, control.type === 'checkbox' ? control.checked ? '1' : '' : control.value]))
  }

  #changed(onlySearch) {
    this.#read()
    for (const listener of this.#listeners) listener(onlySearch)
  }

  /**
   * Takes the filters of an address, if it has any, and returns whether it had.
   * @param {URLSearchParams} address
   */
  adopt(address) {
    if (!this.#controls.some(([name]) => address.has(name))) return false
    for (const [name, control] of this.#controls) {
      const value = address.get(name) ?? ''
      if (control.type === 'checkbox') control.checked = value !== ''
      else control.value = value
      if (control.selectedIndex < 0) control.value = ''
    }
    this.#read()
    return true
  }

  /** @param {URLSearchParams} address */
  writeTo(address) {
    for (const [name, value] of Object.entries(this.#values)) {
      if (value) address.set(name, value)
      else address.delete(name)
    }
  }

  showAllChanges() {
    for (const id of [FIELDS.bump, FIELDS.breaks]) document.getElementById(id).value = ''
    this.#changed(false)
  }

  /** @returns {string[]} */
  get words() {
    return (this.#values.q ?? '').toLowerCase().split(/\s+/).filter(Boolean)
  }

  /** @type {(change: import('./model.js').Change) => boolean} */
  passes = ({ bump, breaks = 'nobody' }) =>
    bump === (this.#values.bump || bump) && breaks === (this.#values.breaks || breaks)

  /** @type {(item: { mark?: string, changes?: object[] }) => boolean} for a package, an entry or a name */
  keeps = ({ mark, changes = [] }) => this.#values.bump || this.#values.breaks
    ? changes.some(this.passes)
    : !this.#values.changed || mark !== undefined
}
