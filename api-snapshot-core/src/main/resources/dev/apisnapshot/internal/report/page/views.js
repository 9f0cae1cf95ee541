// What the main area shows: all packages, one package or one entry.
import { CodeView } from './code.js'
import { badge, counted, element, longList } from './dom.js'
import { addressOf } from './model.js'

const TITLES = new Map([['runtime', 'Runtime'], ['types', 'Declarations']])
const BUMPS = ['major', 'minor', 'patch']
const BROKEN = ['callers', 'unknown', 'extenders', 'internal', undefined]

/** @typedef {{ title: string, nodes: any[], code: CodeView[] }} View */

const link = (href, ...children) => element('a', { href }, children)
const lead = (...children) => element('p', { className: 'lead' }, children)

function section(title, className, items, render) {
  return items.length > 0
    && [element('h2', {}, title, ' ', element('small', {}, `${items.length}`)), longList(className, items, render)]
}

/** Messages quote names in backticks. */
function message(text) {
  const parts = text.split(/`([^`\n]+)`/).map((part, i) => i % 2 === 1 ? element('code', {}, part) : part)
  return element('span', { className: 'message' }, parts)
}

function placeOf({ entry: subpath, export: name }, owner, shown) {
  const entry = owner.entryAt(subpath)
  return entry && (entry !== shown || name !== undefined)
    && link(addressOf(entry, name), element('code', {}, entry === shown ? name : entry.specifier))
}

function countOf(changes) {
  const counts = BUMPS.map(bump => [changes.filter(change => change.bump === bump).length, bump]).filter(([count]) => count > 0)
  return counts.length > 0 && lead(`${counted(changes.length, 'change')}: ${counts.map(it => it.join(' ')).join(', ')}`)
}

function groupsOf(changes) {
  return BROKEN.map(whom => changes.filter(change => change.breaks === whom)).filter(group => group.length > 0)
}

function findings(shown, owner) {
  const problem = label => it => [badge(label), message(it.message), placeOf(it, owner, shown)]
  return [
    section('Errors', 'rows', shown.errors, problem('error')),
    countOf(shown.changes),
    ...groupsOf(shown.changes).map(changes => section(changes[0].group, 'rows', changes, change => [
      badge(change.bump),
      message(change.message),
      placeOf(change, owner, shown),
      element('span', { className: 'rule' }, change.rule),
    ])),
    section('Warnings', 'rows', shown.warnings ?? [], problem('warning')),
  ]
}

function fileView(view) {
  const { name, surface, before, after } = view.file
  const loaders = /^ \* Loaded by: (.+)$/m.exec(after || before)?.[1]
  const state = before === undefined ? 'unchanged' : before === '' ? 'new' : after === '' ? 'removed' : 'changed'
  return element('section', { className: 'file' },
    element('h3', {},
      TITLES.get(surface) ?? (loaders ? 'Snapshot' : 'Package'),
      element('span', { className: 'kind' }, loaders ? `${loaders} · ${state}` : state),
      element('code', {}, name)),
    view.node)
}

/** Changed files come first, and of those the declarations, which say more. */
function codeOf(files) {
  const rank = file => (file.edits ? 0 : 2) + (file.surface === 'types' ? 0 : 1)
  return files.toSorted((a, b) => rank(a) - rank(b)).map(file => new CodeView(file))
}

/** @type {(packages: import('./model.js').Package[]) => View} */
export function overview(packages) {
  const rows = longList('rows', packages, it =>
    [badge(it.mark ?? it.status), link(addressOf(it), it.name), message(it.summary)])
  const title = counted(packages.length, 'package')
  return { title, code: [], nodes: [element('h1', {}, title), element('h2', {}, 'Results'), rows] }
}

/** @type {(shown: import('./model.js').Package) => View} */
export function packageView(shown) {
  const code = codeOf(shown.files)
  const nodes = [
    element('h1', {}, shown.name, badge(shown.mark ?? shown.status)),
    lead(shown.summary),
    findings(shown, shown),
    section('Entries', 'exports', shown.entries, entry =>
      link(addressOf(entry), element('code', {}, entry.label), badge(entry.mark))),
    code.map(fileView),
  ]
  return { title: shown.name, code, nodes }
}

/** @type {(entry: import('./model.js').Entry) => View} */
export function entryView(entry) {
  const code = codeOf(entry.files)
  const nodes = [
    element('h1', {}, entry.specifier, badge(entry.mark)),
    lead('Entry ', element('code', {}, entry.subpath), ' of ', link(addressOf(entry.owner), entry.owner.name)),
    findings(entry, entry.owner),
    section('Exports', 'exports', entry.exports, ({ name, kind, mark }) =>
      link(addressOf(entry, name), element('code', {}, name), element('span', { className: 'kind' }, kind), badge(mark))),
    code.map(fileView),
  ]
  return { title: entry.specifier, code, nodes }
}
