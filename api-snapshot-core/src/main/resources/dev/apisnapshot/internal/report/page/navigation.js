// The list at the side. It is one stop of the Tab key, and on a phone it folds away.
import { NARROW, badge, element } from './dom.js'
import { search } from './search.js'

function item({ className, href, label, mark }) {
  return element('li', {}, element('a', { className, href, title: label, tabIndex: -1 },
    element('span', {}, label), badge(mark)))
}

export class Navigation {
  #list = document.getElementById('list')
  #search = document.getElementById('search')
  #menu = document.getElementById('menu')
  #packages
  #filter
  #current = []

  /**
   * @param {import('./model.js').Package[]} packages
   * @param {import('./filter.js').Filter} filter
   */
  constructor(packages, filter) {
    this.#packages = packages
    this.#filter = filter
    filter.onChange(() => this.fill())
    this.#search.addEventListener('input', () => this.#unfold(true))
    this.#search.addEventListener('keydown', event => this.#onSearchKey(event))
    this.#list.addEventListener('keydown', event => this.#onListKey(event))
    this.#menu.addEventListener('click', () => this.#unfold(this.#menu.ariaExpanded !== 'true'))
    document.addEventListener('click', event => event.target.closest('a') && this.#unfold(false))
    addEventListener('popstate', () => this.#unfold(false))
    this.fill()
  }

  #unfold(open) {
    this.#menu.ariaExpanded = String(open && NARROW.matches)
  }

  focusSearch() {
    this.#search.focus()
    this.#search.select()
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

  fill() {
    const { items, summary } = search(this.#packages, this.#filter)
    this.#list.replaceChildren(...items.map(item))
    document.getElementById('count').textContent = summary
    this.markCurrent(this.#current)
  }

  #onSearchKey(event) {
    const hits = [...this.#list.querySelectorAll('.hit')]
    const wanted = this.#search.value.trim().toLowerCase()
    const labelled = fits => hits.find(hit => fits(hit.firstChild.textContent.toLowerCase()))
    const best = labelled(label => label === wanted) ?? labelled(label => label.endsWith(`.${wanted}`)) ?? hits[0] ?? this.#links()[0]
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
