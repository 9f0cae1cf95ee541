// Decides what the list at the side holds: packages and entries, and what a search finds in them.
import { addressOf, addressOfChange } from './address.js'
import { counted } from './dom.js'

const MOST_LISTED = 300

/** @typedef {{ className: string, href: string, label: string, mark?: string }} Item */

/**
 * @param {import('./model.js').Package[]} packages
 * @param {import('./filter.js').Filter} filter
 * @returns {{ items: Item[], summary: string }}
 */
export function search(packages, { words, keeps, passes }) {
  const has = text => word => text.toLowerCase().includes(word)
  const fits = (text, context) => words.some(has(text)) && words.every(has(`${context} ${text}`))
  const counts = { entry: 0, export: 0, name: 0, change: 0 }
  // Each kind has its own limit, so that thousands of members push out no export and no change.
  const listed = (kind, found, describe) => {
    const room = Math.max(0, MOST_LISTED - counts[kind])
    counts[kind] += found.length
    return found.slice(0, room).map(it => ({ className: `${kind} hit`, ...describe(it) }))
  }
  const namesIn = (entry, kind, names, isFound) => listed(kind, names.filter(it => keeps(it) && isFound(it.name)), it =>
    ({ href: addressOf(entry, { [kind]: it.name }), label: it.name, mark: it.mark }))
  const changesIn = (owner, holder) => listed('change',
    holder.changes.filter(it => (it.places[0]?.holder ?? owner) === holder && passes(it)
      && fits(`${it.full ?? it.message} ${it.rule} ${it.accepted ?? ''}`, holder.specifier ?? owner.name)),
    it => ({ href: addressOfChange(it), label: it.message.replaceAll('`', ''), mark: it.bump }))

  function itemsOf(entry) {
    const matches = words.every(has(entry.specifier))
    // A member is found by its own name, or the name of a class would list all of them.
    const isMember = name => fits(name, entry.specifier)
      && words.some(word => has(word.includes('.') ? name : name.split('.').at(-1))(word))
    const hits = words.length === 0 ? [] : [
      ...namesIn(entry, 'export', entry.exports, name => fits(name, entry.specifier)),
      ...namesIn(entry, 'name', entry.otherNames, isMember),
      ...changesIn(entry.owner, entry),
    ]
    counts.entry += matches ? 1 : 0
    const own = { className: matches ? 'entry hit' : 'entry', href: addressOf(entry), label: entry.label, mark: entry.mark }
    return matches || hits.length > 0 ? [own, ...hits] : []
  }

  const items = packages.filter(keeps).flatMap((owner) => {
    const rows = [...changesIn(owner, owner), ...owner.entries.filter(keeps).flatMap(itemsOf)]
    const own = { className: 'package', href: addressOf(owner), label: owner.name, mark: owner.mark }
    return rows.length > 0 || words.every(has(owner.name)) ? [own, ...rows] : []
  })
  const found = [['export', 'export'], ['name', 'member or internal type', 'members and internal types'], ['change', 'change']]
    .filter(([kind]) => counts[kind] > 0)
    .map(([kind, ...nouns]) => counted(counts[kind], ...nouns) + (counts[kind] > MOST_LISTED ? ` (the first ${MOST_LISTED} are listed)` : ''))
  return { items, summary: [counted(counts.entry, 'entry', 'entries'), ...found].join(', ') }
}
