// Orders and counts changes, and gives each an id that stays the same from run to run.

const BUMPS = ['major', 'minor', 'patch', 'none']
const BROKEN = ['callers', 'unknown', 'setups', 'extenders', 'internal', undefined]

/** @type {(change: { entry?: string, export?: string, rule: string, message: string }) => string} */
export const identityOf = change => JSON.stringify([change.entry, change.export, change.rule, change.message])

/** The 64-bit FNV-1a hash. */
export function shortHash(text) {
  let hash = 0xcbf29ce484222325n
  for (const character of text) hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0))) * 0x100000001b3n)
  return hash.toString(36)
}

/** Returns the changes under the titles of their groups, the gravest first and the accepted last. */
export function groupsOf(changes) {
  const rank = it => (it.accepted ? 100 : 0) + 10 * BROKEN.indexOf(it.breaks) + BUMPS.indexOf(it.bump)
  return Map.groupBy(changes.toSorted((a, b) => rank(a) - rank(b)), it => it.accepted ? 'Accepted' : it.group)
}

/** Returns a text such as "30 major, 8 minor". */
export function tally(changes) {
  const accepted = changes.filter(change => change.accepted).length
  return BUMPS.map(bump => [changes.filter(change => change.bump === bump).length, bump])
    .filter(([count]) => count > 0).map(it => it.join(' ')).join(', ') + (accepted > 0 ? ` (${accepted} accepted)` : '')
}
