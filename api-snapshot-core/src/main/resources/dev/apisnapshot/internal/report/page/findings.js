// The lists of errors, changes and warnings of a package or an entry.
import { addressOf, addressOfChange } from './address.js'
import { groupsOf, tally } from './changes.js'
import { badge, button, counted, element, lead, link, section } from './dom.js'

const CHANGES_SHOWN_AT_FIRST = 100

/** Messages quote names in backticks. */
const quoting = text => text.split(/`([^`\n]+)`/).map((part, i) => i % 2 === 1 ? element('code', {}, part) : part)

/**
 * Shows a message, and its uncut form when asked.
 * @param {{ message: string, full?: string, accepted?: string }} finding
 */
export function message({ message: cut, full, accepted }) {
  const text = element('span', {}, quoting(cut))
  const toggle = full && button('open', 'Show in full', () => {
    const opens = toggle.ariaExpanded !== 'true'
    text.replaceChildren(element('span', {}, quoting(opens ? full : cut)))
    Object.assign(toggle, { ariaExpanded: String(opens), textContent: opens ? 'Show less' : 'Show in full' })
  })
  if (toggle) toggle.ariaExpanded = 'false'
  return element('span', { className: 'message' }, text, toggle && [' ', toggle],
    accepted && element('span', { className: 'reason' }, element('b', {}, 'Accepted: '), accepted))
}

/** @type {(change: import('./model.js').Change) => HTMLElement[]} */
export const changeSentence = change => [badge(change.bump), message(change)]

function changeRow(change, shown) {
  const { holder, file, before, after } = change.places.find(it => it.holder === shown && (it.before || it.after))
    ?? change.places[0] ?? {}
  const name = holder?.owner && holder !== shown ? holder.specifier : file?.split('/').at(-1) ?? change.owner.name
  const line = after || before
  return [changeSentence(change), element('span', { className: 'where' },
    element('a', { className: 'change', href: addressOfChange(change, shown) }, element('code', {}, name, line && `:${line}`)),
    element('span', { className: 'rule' }, change.rule))]
}

function countOf(all, listed, filter) {
  return all.length > 0 && lead(element('b', {}, tally(all)), listed.length < all.length && [
    `. The filter hides ${counted(all.length - listed.length, 'change')}. `,
    button('open', 'Clear the filter', () => filter.showAllChanges()),
  ])
}

/**
 * @param {import('./model.js').Package | import('./model.js').Entry} shown
 * @param {import('./filter.js').Filter} filter
 */
export function findings(shown, filter) {
  const problem = label => it => {
    const entry = (shown.owner ?? shown).entryAt(it.entry)
    return [badge(label), message(it), entry && entry !== shown && link(addressOf(entry), element('code', {}, entry.specifier))]
  }
  const listed = shown.changes.filter(filter.passes)
  return [
    countOf(shown.changes, listed, filter),
    section('Errors', 'rows', shown.errors, problem('error')),
    [...groupsOf(listed)].map(([title, changes]) =>
      section(title, 'rows', changes, change => changeRow(change, shown), CHANGES_SHOWN_AT_FIRST)),
    section('Warnings', 'rows', shown.warnings ?? [], problem('warning')),
  ]
}
