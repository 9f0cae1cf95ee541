// Shows a snapshot, as a diff if it changed. Rows are made only when they come near the screen.
import { addressOf } from './address.js'
import { NARROW, counted, element, focusOn } from './dom.js'
import { highlighted } from './highlight.js'
import { outlineOf } from './outline.js'
import { runsOf } from './rows.js'
import { Symbols } from './symbols.js'

const CONTEXT_LINES = 3
const SHORTEST_FOLD = 4
const ROWS_PER_CHUNK = 100
const ROW_HEIGHT_REM = 1.25

const linesOf = text => text === '' ? [] : text.replace(/\n$/, '').split('\n')

export class CodeView {
  /** Each holds some rows, their element, and functions that make them and that unfold them. */
  #chunks = []
  #waiting = new Map()
  #observer = new IntersectionObserver(
    seen => seen.filter(it => it.isIntersecting).forEach(it => this.#waiting.get(it.target)()),
    { root: document.querySelector('main'), rootMargin: '800px' })

  #symbols = {}
  #holder

  /**
   * @param {import('./model.js').SnapshotFile} file
   * @param {import('./model.js').Package | import('./model.js').Entry} holder
   */
  constructor(file, holder) {
    this.file = file
    this.#holder = holder
    this.texts = { left: file.before ?? '', right: file.after }
    this.lines = { left: linesOf(this.texts.left), right: linesOf(this.texts.right) }
    this.isDiff = this.lines.left.length > 0 && this.lines.right.length > 0
    this.split = this.isDiff && !NARROW.matches
    const runs = runsOf(file.edits ?? [], this.lines.left, this.lines.right, !this.split)
    this.node = element('div', { className: this.split ? 'code split' : 'code' },
      runs.map((run, i) => this.isDiff && !run.changed
        ? this.#folded(run.rows, i > 0, i < runs.length - 1)
        : this.#lazy(run.rows)))
  }

  #folded(rows, followsChange, precedesChange) {
    const start = followsChange ? CONTEXT_LINES : 0
    const end = rows.length - (precedesChange ? CONTEXT_LINES : 0)
    if (end - start < SHORTEST_FOLD) return this.#lazy(rows)
    const fold = element('button', { className: 'fold', type: 'button' },
      `Show ${counted(end - start, 'unchanged line')}`, precedesChange && this.#enclosing(rows[end].right))
    const body = element('div', { hidden: true })
    const open = () => {
      fold.remove()
      body.hidden = false
    }
    fold.addEventListener('click', () => {
      open()
      focusOn(body)
    })
    const first = this.#lazy(rows.slice(0, start))
    body.append(...this.#lazy(rows.slice(start, end), open))
    return [first, fold, body, this.#lazy(rows.slice(end))]
  }

  /** A changed member means little without the line that opens its declaration. */
  #enclosing(line) {
    const depth = Math.max(1, this.lines.right[line].search(/\S/))
    const opening = this.lines.right.findLast((text, i) => i < line && /^ *[^\s/*]/.test(text) && text.search(/\S/) < depth)
    return /[{(<=]$/.test(opening) && element('code', {}, opening.trim())
  }

  #lazy(allRows, unfold) {
    return Array.from({ length: Math.ceil(allRows.length / ROWS_PER_CHUNK) }, (_, i) => {
      const rows = allRows.slice(i * ROWS_PER_CHUNK, (i + 1) * ROWS_PER_CHUNK)
      const box = element('div', {})
      box.style.minHeight = `${rows.length * ROW_HEIGHT_REM}rem`
      const make = () => {
        this.#observer.unobserve(box)
        if (!box.hasChildNodes()) box.append(...rows.map(row => this.#row(row)))
      }
      this.#chunks.push({ rows, box, make, unfold })
      this.#waiting.set(box, make)
      this.#observer.observe(box)
      return box
    })
  }

  #row({ changed, left, right, twin }) {
    const cells = (side, index, other) => {
      if (index === undefined) return this.split && [0, 1].map(() => element('span', { className: 'absent' }))
      const [tag, className, sign] = !changed ? ['span', '', ' '] : side === 'left' ? ['del', 'removed', '-'] : ['ins', 'added', '+']
      const text = highlighted(this.lines[side][index], name => this.#linkOf(name, side, index), changed ? other : undefined)
      const cell = element(tag, { className }, text)
      Object.assign(cell.dataset, { side, line: index })
      return [element('span', { className: `number ${className}` }, `${index + 1} ${sign}`), cell]
    }
    return element('div', { className: 'row' },
      (changed || this.split) && cells('left', left, this.lines.right[right ?? twin]),
      cells('right', right, this.lines.left[left ?? twin]))
  }

  #symbolsOf(side) {
    return this.#symbols[side] ??= new Symbols(this.texts[side])
  }

  #linkOf(used, side, line) {
    const { name, specifier } = this.#symbolsOf(side).resolve(used, line) ?? {}
    if (specifier === undefined) return name && addressOf(this.#holder, { name, file: this.file.name })
    const entry = this.#holder.owner?.entryFor(specifier)
    return entry && addressOf(entry, name ? { export: name } : {})
  }

  /**
   * Shows a line, and returns its element.
   * @param {'left' | 'right'} side
   * @param {number} line from 0
   * @returns {HTMLElement | undefined}
   */
  reveal(side, line) {
    const at = this.#chunks.findIndex(chunk => chunk.rows.some(row => row[side] === line))
    if (at < 0) return undefined
    const { rows, box, unfold } = this.#chunks[at]
    unfold?.()
    // Rows above that were made later would push this one off its place.
    for (let i = at, made = -rows.length; i >= 0 && made < ROWS_PER_CHUNK; i--) {
      if (this.#chunks[i].box.parentElement.hidden) continue
      this.#chunks[i].make()
      made += this.#chunks[i].rows.length
    }
    const row = box.children[rows.findIndex(it => it[side] === line)]
    return row.querySelector(`[data-side=${side}]`) ?? row.lastChild
  }

  /**
   * Shows the line that declares a name in either version.
   * @param {string} name
   * @param {boolean} asWritten whether a declaration wins over an export of that name
   */
  revealName(name, asWritten) {
    for (const side of ['right', 'left']) {
      const written = this.#symbolsOf(side).all.get(name)
      const declared = (asWritten && written) || (outlineOf(this.texts[side]).find(it => it.name === name) ?? written)
      if (declared) return this.reveal(side, declared.line)
    }
    return undefined
  }
}
