// Starts the page, and shows what the address names.
import { element, focusOn } from './dom.js'
import { Package, addressOf } from './model.js'
import { Navigation } from './navigation.js'
import { entryView, overview, packageView } from './views.js'

const packages = JSON.parse(document.getElementById('data').textContent).packages
  .map((data, index) => new Package(data, index))
const main = document.querySelector('main')
const sideList = new Navigation(packages)
let open = {}

function showAddress() {
  const address = new URLSearchParams(location.hash.slice(1))
  const owner = packages[address.get('package') ?? (packages.length === 1 ? 0 : -1)]
  const entry = owner?.entryAt(address.get('entry'))
  const place = entry ?? owner ?? packages
  // Someone who goes through the list keeps their place in it.
  const takesFocus = main.contains(document.activeElement)
  if (place !== open.place) {
    open = { place, view: entry ? entryView(entry) : owner ? packageView(owner) : overview(packages) }
    document.title = `${open.view.title} · API report`
    main.replaceChildren(element('div', {}, open.view.nodes))
  }
  const name = address.get('export') ?? undefined
  const row = markExport(name)
  if (row) row.scrollIntoView({ block: 'center' })
  else main.scrollTo(0, 0)
  if (takesFocus) focusOn(row ?? main)
  sideList.markCurrent(owner ? [addressOf(place, name), addressOf(place)] : [])
}

/** Marks the export in each file, and returns the first of those rows. */
function markExport(name) {
  main.querySelectorAll('.found').forEach(row => row.classList.remove('found'))
  const rows = name === undefined ? [] : open.view.code.map(view => view.reveal(name)).filter(Boolean)
  rows.forEach(row => row.classList.add('found'))
  return rows[0]
}

const theme = document.getElementById('theme')
theme.addEventListener('change', () => document.documentElement.style.setProperty('color-scheme', theme.value))
document.getElementById('skip').addEventListener('click', () => main.focus())
document.addEventListener('keydown', event => {
  const search = document.getElementById('search')
  if (event.key === '/' && event.target !== search && !event.ctrlKey && !event.metaKey) {
    event.preventDefault()
    search.focus()
    search.select()
  }
})
// A link to what is already open changes no address, but should still lead there.
document.addEventListener('click', event => {
  if (event.target.closest('a')?.hash === location.hash) showAddress()
})
addEventListener('hashchange', showAddress)
showAddress()
