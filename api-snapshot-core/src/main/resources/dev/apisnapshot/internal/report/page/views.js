// What the main area shows: all packages, one package or one entry.
import { addressOf } from './address.js'
import { CodeView } from './code.js'
import { badge, counted, element, lead, link, longList, section } from './dom.js'
import { findings, message } from './findings.js'

const TITLES = new Map([['runtime', 'Runtime'], ['types', 'Declarations'], ['schemas', 'Schemas']])

/** @typedef {{ title: string, nodes: any[], code: CodeView[] }} View */

/** Two paths differ at their ends, which a narrow column would cut off. */
function shortened(sides) {
  const [first, second] = sides.map(side => side.split(/(?<=[/\\])/))
  const shared = first.findIndex((folder, i) => folder !== second[i] || i + 1 >= Math.min(first.length, second.length))
  return shared > 1 ? [first, second].map(parts => `…/${parts.slice(shared).join('')}`) : sides
}

function fileView(view, sides) {
  const { name, surface, before, after } = view.file
  const loaders = /^ \* Loaded by: (.+)$/m.exec(after || before)?.[1]
  const state = before === undefined ? 'unchanged' : before === '' ? 'new' : after === '' ? 'removed' : 'changed'
  return element('section', { className: 'file' },
    element('div', { className: 'headings' },
      element('h3', {},
        TITLES.get(surface) ?? (loaders ? 'Snapshot' : 'Package'),
        element('span', { className: 'kind' }, loaders ? `${loaders} · ${state}` : state),
        element('code', {}, name)),
      view.isDiff && element('div', { className: 'sides' },
        sides.map((side, i) => element('span', { title: side }, `${'-+'[i]} ${shortened(sides)[i]}`)))),
    view.node)
}

/** Changed files come first, and of those the declarations, which say more. */
function codeOf(holder) {
  const rank = file => (file.edits ? 0 : 2) + (file.surface === 'types' ? 0 : 1)
  return holder.files.toSorted((a, b) => rank(a) - rank(b)).map(file => new CodeView(file, holder))
}

/** @type {(packages: import('./model.js').Package[]) => View} */
export function overview(packages) {
  const rows = longList('rows', packages, it =>
    [badge(it.mark ?? it.status), link(addressOf(it), it.name), message({ message: it.summary })])
  const title = counted(packages.length, 'package')
  return { title, code: [], nodes: [element('h1', {}, title), element('h2', {}, 'Results'), rows] }
}

/** @type {(shown: import('./model.js').Package, filter: import('./filter.js').Filter) => View} */
export function packageView(shown, filter) {
  const code = codeOf(shown)
  const nodes = [
    element('h1', {}, shown.name, badge(shown.mark ?? shown.status)),
    shown.note && lead(shown.note),
    findings(shown, filter),
    section('Entries', 'exports', shown.entries.filter(filter.keeps), entry =>
      link(addressOf(entry), element('code', {}, entry.label), badge(entry.mark))),
    code.map(view => fileView(view, shown.sides)),
  ]
  return { title: shown.name, code, nodes }
}

/** @type {(entry: import('./model.js').Entry, filter: import('./filter.js').Filter) => View} */
export function entryView(entry, filter) {
  const code = codeOf(entry)
  const nodes = [
    element('h1', {}, entry.specifier, badge(entry.mark)),
    lead('Entry ', element('code', {}, entry.subpath), ' of ', link(addressOf(entry.owner), entry.owner.name)),
    findings(entry, filter),
    section('Exports', 'exports', entry.exports.filter(filter.keeps), ({ name, kind, mark }) =>
      link(addressOf(entry, { export: name }), element('code', {}, name), element('span', { className: 'kind' }, kind), badge(mark))),
    code.map(view => fileView(view, entry.owner.sides)),
  ]
  return { title: entry.specifier, code, nodes }
}
