// Colours one line of a snapshot, links the names in it, and marks the words that differ.
import { element } from './dom.js'

const KEYWORDS = 'abstract|as|async|class|const|declare|default|enum|export|extends|from|function|implements'
  + '|import|infer|interface|keyof|let|namespace|new|protected|readonly|static|type|typeof|var'
const TOKEN = new RegExp(
  String.raw`(?<comment>^\s*\*(?:[ /].*|$)|//.*|/\*.*?(?:\*/|$))|(?<string>'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")`
  + String.raw`|(?<![\w$.])(?<keyword>${KEYWORDS})(?= )|(?<name>[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Continue}$]+)*)`, 'gu')
const BEFORE_KEY = /^ *(?:(?:static|readonly|protected|abstract|async|get|set) )*$|\bfunction $/

/** A name that is being declared refers to nothing, whatever else has that name. */
function isKey(line, start, end) {
  const rest = line.slice(end, end + 3)
  return /^\??:/.test(rest) || (/^(\??\(|\??<| = )/.test(rest) && BEFORE_KEY.test(line.slice(0, start))
    && (!rest.startsWith('<') || line.includes('(', end)))
}

/** Returns the range between what the line has in common with the other at either end. */
function differingRange(line, other) {
  const [words, others] = [line, other].map(text => text.match(/[\w$]+|./gsu) ?? [])
  const most = Math.min(words.length, others.length)
  let head = 0
  let tail = 0
  while (head < most && words[head] === others[head]) head++
  while (head + tail < most && words.at(-1 - tail) === others.at(-1 - tail)) tail++
  return [head, words.length - tail].map(count => words.slice(0, count).join('').length)
}

/**
 * @param {string} line
 * @param {(name: string) => string | undefined} linkOf the address of a name's declaration
 * @param {string} [other] the line's other version
 * @returns {any[]}
 */
export function highlighted(line, linkOf, other) {
  const tokens = [...line.matchAll(TOKEN)].map(({ 0: text, index: start, groups }) => {
    const end = start + text.length
    const href = groups.name && !isKey(line, start, end) && linkOf(text)
    const className = ['comment', 'string', 'keyword'].find(group => groups[group])
    return (href || className) && { start, end, tag: href ? 'a' : 'span', properties: href ? { href } : { className } }
  }).filter(Boolean)
  const between = (from, to) => {
    const parts = []
    let at = from
    for (const { start, end, tag, properties } of tokens.filter(it => it.end > from && it.start < to)) {
      const text = line.slice(Math.max(start, from), Math.min(end, to))
      parts.push(line.slice(at, Math.max(start, from)), text && element(tag, properties, text))
      at = Math.min(end, to)
    }
    return [parts, line.slice(at, to)]
  }
  const [from, to] = other === undefined ? [0, 0] : differingRange(line, other)
  return [between(0, from), from < to && element('mark', {}, between(from, to)), between(to, line.length)]
}
