// Shows a snapshot, side by side if it changed. Rows are made only when they come near the screen.
import { counted, element, focusOn } from './dom.js'
import { outlineOf } from './outline.js'

const CONTEXT_LINES = 3
const SHORTEST_FOLD = 4
const ROWS_PER_CHUNK = 100
const ROW_HEIGHT_REM = 1.25
const KEYWORDS = 'abstract|as|async|class|const|declare|default|enum|export|extends|from|function|implements'
  + '|import|infer|interface|keyof|let|namespace|new|protected|readonly|static|type|typeof|var'
const TOKEN = new RegExp(
  String.raw`(?<comment>^\s*\*.*|//.*|/\*.*?(?:\*/|$))|(?<string>'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")`
  + String.raw`|(?<![\w$.])(?<keyword>${KEYWORDS})(?= )`, 'g')

const linesOf = text => text === '' ? [] : text.replace(/\n$/, '').split('\n')

function coloured(line) {
  const parts = []
  let end = 0
  for (const token of line.matchAll(TOKEN)) {
    const className = Object.keys(token.groups).find(group => token.groups[group])
    parts.push(line.slice(end, token.index), element('span', { className }, token[0]))
    end = token.index + token[0].length
  }
  return [parts, line.slice(end)]
}

/** Marks the words between what the line has in common with the other at either end. */
function marked(line, other) {
  const [words, others] = [line, other].map(text => text.match(/[\w$]+|./gsu) ?? [])
  const most = Math.min(words.length, others.length)
  let head = 0
  let tail = 0
  while (head < most && words[head] === others[head]) head++
  while (head + tail < most && words.at(-1 - tail) === others.at(-1 - tail)) tail++
  const [start, middle, end] = [[0, head], [head, words.length - tail], [words.length - tail]]
    .map(range => words.slice(...range).join(''))
  return [coloured(start), middle && element('mark', {}, coloured(middle)), coloured(end)]
}

/** Returns runs of rows; a row has the index of its line on each side that has one. */
function runsOf(edits, lineCount) {
  const runs = []
  const add = (changed, left, leftEnd, right, rightEnd) => runs.push({
    changed,
    rows: Array.from({ length: Math.max(leftEnd - left, rightEnd - right) }, (_, i) => ({
      changed,
      left: left + i < leftEnd ? left + i : undefined,
      right: right + i < rightEnd ? right + i : undefined,
    })),
  })
  let [left, right] = [0, 0]
  for (const [leftStart, leftEnd, rightStart, rightEnd] of edits) {
    add(false, left, leftStart, right, rightStart)
    add(true, leftStart, leftEnd, rightStart, rightEnd)
    left = leftEnd
    right = rightEnd
  }
  add(false, left, left + lineCount - right, right, lineCount)
  return runs
}

export class CodeView {
  /** Each holds some rows, and a function that shows them and returns their elements. */
  #chunks = []
  #waiting = new Map()
  #observer = new IntersectionObserver(
    seen => seen.filter(it => it.isIntersecting).forEach(it => this.#waiting.get(it.target)()),
    { root: document.querySelector('main'), rootMargin: '800px' })

  /** @param {import('./model.js').SnapshotFile} file */
  constructor(file) {
    this.file = file
    this.before = linesOf(file.before ?? '')
    this.after = linesOf(file.after)
    this.split = this.before.length > 0 && this.after.length > 0
    const runs = runsOf(file.edits ?? [], this.after.length)
    const heading = ['', 'Stored', '', 'Current'].map(text => element('span', {}, text))
    this.node = element('div', { className: this.split ? 'code split' : 'code' },
      this.split && element('div', { className: 'row sides' }, heading),
      runs.map((run, i) => this.split && !run.changed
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
    body.append(...this.#lazy(rows.slice(start, end), open))
    fold.addEventListener('click', () => {
      open()
      focusOn(body)
    })
    return [this.#lazy(rows.slice(0, start)), fold, body, this.#lazy(rows.slice(end))]
  }

  /** A changed member means little without the line that opens its declaration. */
  #enclosing(line) {
    const opening = this.after.findLast((text, i) => i < line && /^[^\s/]/.test(text))
    return /[{(<=]$/.test(opening) && element('code', {}, opening)
  }

  #lazy(allRows, unfold) {
    return Array.from({ length: Math.ceil(allRows.length / ROWS_PER_CHUNK) }, (_, i) => {
      const rows = allRows.slice(i * ROWS_PER_CHUNK, (i + 1) * ROWS_PER_CHUNK)
      const box = element('div', {})
      box.style.minHeight = `${rows.length * ROW_HEIGHT_REM}rem`
      const show = () => {
        unfold?.()
        this.#observer.unobserve(box)
        if (!box.hasChildNodes()) box.append(...rows.map(row => this.#row(row)))
        return box.children
      }
      this.#chunks.push({ rows, show })
      this.#waiting.set(box, show)
      this.#observer.observe(box)
      return box
    })
  }

  #row({ changed, left, right }) {
    const [old, now] = [this.before[left], this.after[right]]
    const cells = (tag, className, sign, index, line, other) => line === undefined
      ? this.split && [0, 1].map(() => element('span', { className: 'absent' }))
      : [
        element('span', { className: `number ${className}` }, `${index + 1} ${sign}`),
        element(tag, { className }, changed && other !== undefined ? marked(line, other) : coloured(line)),
      ]
    return element('div', { className: 'row' }, changed
      ? [cells('del', 'removed', '-', left, old, now), cells('ins', 'added', '+', right, now, old)]
      : [cells('span', '', ' ', left, old), cells('span', '', ' ', right, now)])
  }

  /**
   * Shows the row that declares an export in either version.
   * @param {string} name
   * @returns {HTMLElement | undefined}
   */
  reveal(name) {
    for (const [side, text] of [['right', this.file.after], ['left', this.file.before ?? '']]) {
      const declared = outlineOf(text).find(it => it.name === name)
      for (const { rows, show } of declared ? this.#chunks : []) {
        const index = rows.findIndex(row => row[side] === declared.line)
        if (index >= 0) return show()[index]
      }
    }
    return undefined
  }
}
