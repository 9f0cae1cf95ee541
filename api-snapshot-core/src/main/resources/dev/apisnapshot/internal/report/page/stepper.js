// The bar above the content: the open change's sentence, and the way to the next and the previous one.
import { addressOfChange } from './address.js'
import { counted } from './dom.js'
import { changeSentence } from './findings.js'

export class Stepper {
  #buttons = { previous: document.getElementById('previous'), next: document.getElementById('next') }
  #targets = {}
  #all
  #filter

  /**
   * @param {import('./model.js').Package[]} packages
   * @param {import('./filter.js').Filter} filter
   */
  constructor(packages, filter) {
    this.#all = packages.flatMap(it => it.changes)
    this.#filter = filter
    document.getElementById('stepper').hidden = this.#all.length === 0
    for (const [way, button] of Object.entries(this.#buttons)) button.addEventListener('click', () => this.go(way))
  }

  /** @param {'previous' | 'next'} way */
  go(way) {
    if (this.#targets[way]) location.hash = addressOfChange(this.#targets[way])
  }

  /** Where no change is open, the next is the first of what is shown. */
  update({ change, place }) {
    const { passes } = this.#filter
    const listed = this.#all.filter(passes)
    const at = this.#all.indexOf(change)
    this.#targets = {
      previous: this.#all.findLast((it, i) => i < at && passes(it)),
      next: (change ? undefined : place?.changes.find(passes)) ?? this.#all.find((it, i) => i > at && passes(it)),
    }
    for (const [way, button] of Object.entries(this.#buttons)) button.ariaDisabled = String(!this.#targets[way])
    document.getElementById('position').textContent = listed.includes(change)
      ? `${listed.indexOf(change) + 1} of ${listed.length}`
      : counted(listed.length, 'change')
    document.getElementById('sentence').replaceChildren(...change ? changeSentence(change) : [])
  }
}
