// The list at the side: packages and entries, or what a search finds. It is one stop of the Tab key.
import { badge, counted, element } from './dom.js'
import { addressOf } from './model.js'

const MOST_EXPORTS_LISTED = 300

function item(className, href, label, mark) {
  return element('li', {}, element('a', { className, href, title: label, tabIndex: -1 },
    element('span', {}, label), badge(mark)))
}

export class Navigation {
  #list = document.getElementById('list')
  #search = document.getElementById('search')
  #changedOnly = document.getElementById('changed-only')
  #packages
  #current = []

  /** @param {import('./model.js').Package[]} packages */
  constructor(packages) {
    this.#packages = packages
    this.#search.addEventListener('input', () => this.#fill())
    this.#changedOnly.addEventListener('change', () => this.#fill())
    this.#search.addEventListener('keydown', event => this.#onSearchKey(event))
    this.#list.addEventListener('keydown', event => this.#onListKey(event))
    this.#fill()
  }

  /** @param {string[]} addresses those of what is shown, the most exact first */
  markCurrent(addresses) {
    this.#current = addresses
    const links = this.#links()
    const current = addresses.map(address => links.find(link => link.getAttribute('href') === address)).find(Boolean)
    this.#list.querySelector('[aria-current]')?.removeAttribute('aria-current')
    current?.setAttribute('aria-current', 'page')
    current?.scrollIntoView({ block: 'nearest' })
    this.#makeTabStop(current ?? links[0])
  }

  #links() {
    return [...this.#list.querySelectorAll('a')]
  }

  #makeTabStop(link) {
    this.#list.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1')
    link?.setAttribute('tabindex', '0')
  }

  #fill() {
    const words = this.#search.value.toLowerCase().split(/\s+/).filter(Boolean)
    const has = text => word => text.toLowerCase().includes(word)
    const passes = it => !this.#changedOnly.checked || it.mark !== undefined
    const items = document.createDocumentFragment()
    let [entryCount, exportCount] = [0, 0]
    for (const owner of this.#packages.filter(passes)) {
      const rows = []
      for (const entry of owner.entries.filter(passes)) {
        const matches = words.every(has(entry.specifier))
        const exports = words.length === 0 ? [] : entry.exports.filter(it =>
          passes(it) && words.some(has(it.name)) && words.every(has(`${entry.specifier} ${it.name}`)))
        const listed = exports.slice(0, Math.max(0, MOST_EXPORTS_LISTED - exportCount))
        entryCount += matches ? 1 : 0
        exportCount += exports.length
        if (matches || listed.length > 0) {
          const row = item(matches ? 'entry hit' : 'entry', addressOf(entry), entry.label, entry.mark)
          rows.push(row, ...listed.map(it => item('export hit', addressOf(entry, it.name), it.name, it.mark)))
        }
      }
      if (rows.length > 0 || words.every(has(owner.name))) {
        items.append(item('package', addressOf(owner), owner.name, owner.mark), ...rows)
      }
    }
    this.#list.replaceChildren(items)
    document.getElementById('count').textContent = counted(entryCount, 'entry', 'entries')
      + (words.length > 0 ? `, ${counted(exportCount, 'export')}` : '')
      + (exportCount > MOST_EXPORTS_LISTED ? ` (the first ${MOST_EXPORTS_LISTED} are listed)` : '')
    this.markCurrent(this.#current)
  }

  #onSearchKey(event) {
    const hits = [...this.#list.querySelectorAll('.hit')]
    const wanted = this.#search.value.trim().toLowerCase()
    const best = hits.find(hit => hit.firstChild.textContent.toLowerCase() === wanted) ?? hits[0] ?? this.#links()[0]
    if (best && (event.key === 'ArrowDown' || event.key === 'Enter')) {
      event.preventDefault()
      this.#focus(best)
      if (event.key === 'Enter') best.click()
    }
  }

  #onListKey(event) {
    const links = this.#links()
    const at = links.indexOf(event.target)
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: links.length - 1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    if (next < 0) this.#search.focus()
    else this.#focus(links[next] ?? links[at])
  }

  #focus(link) {
    this.#makeTabStop(link)
    link.focus()
  }
}
