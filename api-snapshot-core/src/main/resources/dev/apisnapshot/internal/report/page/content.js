// The main area: it shows a target, marks its lines, and can return to where the reader was.
import { element, focusOn } from './dom.js'
import { message } from './findings.js'
import { entryView, overview, packageView } from './views.js'

const VIEWS_KEPT = 10

/** @typedef {{ top: number, file?: string, side?: string, line?: number }} Position */

export class Content {
  #main = document.querySelector('main')
  /** Recent views keep what was opened in them. */
  #views = new Map()
  #view
  #packages
  #filter

  constructor(packages, filter) {
    this.#packages = packages
    this.#filter = filter
  }

  forgetViews() {
    this.#views.clear()
  }

  /**
   * @param {ReturnType<import('./address.js').targetOf>} target
   * @param {Position} [position] where to scroll to, if not to the target
   */
  show(target, position) {
    // Someone who goes through the list at the side keeps their place in it.
    const takesFocus = this.#main.contains(document.activeElement)
    this.#open(target.place)
    const cells = this.#cellsOf(target)
    this.#main.querySelectorAll('.found').forEach(cell => cell.classList.remove('found'))
    cells.forEach(cell => cell.classList.add('found'))
    const missing = target.missing ?? (target.name !== undefined && cells.length === 0 && `\`${target.name}\``)
    document.getElementById('stale').replaceChildren(...missing
      ? [message({ message: `This link names ${missing}, which is not in this report. It may be from another run.` })]
      : [])
    if (position) this.#returnTo(position)
    else if (cells.length > 0) cells[0].scrollIntoView({ block: cells[0].offsetHeight > this.#main.clientHeight / 2 ? 'start' : 'center' })
    else this.#main.scrollTo(0, 0)
    if (takesFocus) focusOn(cells[0] ?? this.#main)
  }

  #open(place) {
    const view = this.#views.get(place)
      ?? (!place ? overview(this.#packages) : (place.owner ? entryView : packageView)(place, this.#filter))
    this.#views.delete(place)
    this.#views.set(place, view)
    if (this.#views.size > VIEWS_KEPT) this.#views.delete(this.#views.keys().next().value)
    if (view === this.#view) return
    this.#view = view
    document.title = `${view.title} · API report`
    this.#main.replaceChildren(view.root ??= element('div', {}, view.nodes))
  }

  #codeOf(file) {
    return this.#view.code.find(view => view.file.name === file)
  }

  /** Returns the lines to mark, the one to scroll to first. */
  #cellsOf({ change, place, name, file }) {
    if (change) {
      return change.places.filter(it => it.holder === place).flatMap(({ file: where, before, after, owner }) => {
        const sides = before || after ? [['right', after], ['left', before]] : [['left', owner]]
        return (change.rule.endsWith('-removed') ? sides.toReversed() : sides)
          .map(([side, line]) => line && this.#codeOf(where).reveal(side, line - 1))
      }).filter(Boolean)
    }
    const views = name === undefined ? [] : this.#codeOf(file) ? [this.#codeOf(file)] : this.#view.code
    return views.map(view => view.revealName(name, file !== undefined)).filter(Boolean)
  }

  /** @returns {Position} by a line where one is in view, since what is above it may unfold */
  get position() {
    const { top, bottom } = this.#main.getBoundingClientRect()
    for (const view of this.#view.code) {
      for (const cell of view.node.querySelectorAll('[data-line]')) {
        const box = cell.getBoundingClientRect()
        if (box.height > 0 && box.top >= top && box.top < bottom) {
          return { top: box.top - top, file: view.file.name, side: cell.dataset.side, line: Number(cell.dataset.line) }
        }
      }
    }
    return { top: this.#main.scrollTop }
  }

  #returnTo({ top, file, side, line }) {
    const cell = this.#codeOf(file)?.reveal(side, line)
    if (cell) this.#main.scrollBy(0, cell.getBoundingClientRect().top - this.#main.getBoundingClientRect().top - top)
    else this.#main.scrollTo(0, file === undefined ? top : 0)
  }
}
