// What follows the # of the page's address. It names things, so it outlives the run that wrote it.

/**
 * Returns the address of a package or an entry.
 * @param {import('./model.js').Package | import('./model.js').Entry} place
 * @param {{ export?: string, name?: string, file?: string, change?: string }} [within]
 */
export function addressOf(place, within = {}) {
  const parts = place.owner ? { package: place.owner.key, entry: place.subpath } : { package: place.key }
  return `#${new URLSearchParams({ ...parts, ...within })}`
}

/**
 * Returns the address of a change's line: in the place that is shown, if that has it.
 * @param {import('./model.js').Change} change
 * @param {object} [shown]
 */
export function addressOfChange(change, shown) {
  const stays = change.places.some(place => place.holder === shown && (place.before || place.after))
  return addressOf(stays ? shown : change.places[0]?.holder ?? change.owner, { change: change.id })
}

/**
 * Finds what an address names, as far as this report has it.
 * @param {URLSearchParams} address
 * @param {import('./model.js').Package[]} packages
 * @returns {{ place?: object, change?: object, name?: string, file?: string, missing?: string }}
 */
export function targetOf(address, packages) {
  const key = address.get('package')
  if (key === null) return { place: packages.length === 1 ? packages[0] : undefined }
  const owner = packages.find(it => it.key === key)
  if (!owner) return { missing: `the package \`${key}\`` }
  const place = address.has('entry') ? owner.entryAt(address.get('entry')) : owner
  if (!place) return { place: owner, missing: `the entry \`${address.get('entry')}\`` }
  if (address.has('change')) {
    const change = owner.changes.find(it => it.id === address.get('change'))
    return change ? { place, change } : { place, missing: 'a change' }
  }
  return { place, name: address.get('export') ?? address.get('name') ?? undefined, file: address.get('file') ?? undefined }
}
