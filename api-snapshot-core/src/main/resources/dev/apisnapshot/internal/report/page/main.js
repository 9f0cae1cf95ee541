// Starts the page, shows what the address names, and keeps the reader's place in the history.
import { addressOf, addressOfChange, targetOf } from './address.js'
import { Content } from './content.js'
import { NARROW } from './dom.js'
import { Filter } from './filter.js'
import { packagesOf } from './model.js'
import { Navigation } from './navigation.js'
import { Stepper } from './stepper.js'
import { startTheme } from './theme.js'

const SCROLL_REST_MS = 200

const packages = packagesOf(JSON.parse(document.getElementById('data').textContent).packages)
const main = document.querySelector('main')
const filter = new Filter()
const content = new Content(packages, filter)
const sideList = new Navigation(packages, filter)
const stepper = new Stepper(packages, filter)
const theme = startTheme(history.state?.theme, remember)
const currentAddress = () => new URLSearchParams(location.hash.slice(1))

function remember() {
  const address = currentAddress()
  filter.writeTo(address)
  history.replaceState({ position: content.position, theme: theme.value }, '', `#${address}`)
}

function show(position) {
  const target = targetOf(currentAddress(), packages)
  const { place, change, name } = target
  stepper.update(target)
  content.show(target, position)
  const exact = change ? [addressOfChange(change)] : name ? [addressOf(place, { export: name }), addressOf(place, { name })] : []
  sideList.markCurrent(place ? [...exact, addressOf(place)] : [])
  remember()
}

function redraw(position) {
  content.forgetViews()
  show(position)
}

function takeFilterOfAddress() {
  if (!filter.adopt(currentAddress())) return
  content.forgetViews()
  sideList.fill()
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches('[type=search], select')) return
  if (event.key === '/') {
    event.preventDefault()
    sideList.focusSearch()
  } else if (event.key === 'n' || event.key === 'p') {
    stepper.go(event.key === 'n' ? 'next' : 'previous')
  }
}

function onClick(event) {
  const clicked = event.target.closest('a')
  if (!clicked || event.ctrlKey || event.metaKey || event.shiftKey) return
  remember()
  // A link to what is already open changes no address, but should still lead there.
  if (clicked.hash === location.hash) {
    event.preventDefault()
    show()
  }
}

let resting
main.addEventListener('scroll', () => {
  clearTimeout(resting)
  resting = setTimeout(remember, SCROLL_REST_MS)
})
filter.onChange(onlySearch => onlySearch ? remember() : redraw(currentAddress().has('change') ? content.position : undefined))
NARROW.addEventListener('change', () => redraw(history.state?.position))
document.getElementById('skip').addEventListener('click', () => main.focus())
document.addEventListener('keydown', onKey)
document.addEventListener('click', onClick)
addEventListener('beforeunload', remember)
addEventListener('popstate', () => {
  // A step back leaves the filter as it is; only a new address brings its own.
  if (!history.state) takeFilterOfAddress()
  show(history.state?.position)
})
takeFilterOfAddress()
show(history.state?.position)
