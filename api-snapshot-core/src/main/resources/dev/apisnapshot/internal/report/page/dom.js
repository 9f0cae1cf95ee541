// The only way in which the page makes elements. Strings become text nodes, never markup.

const FIRST_ITEMS = 20
const FEWEST_HELD_BACK = 10

/**
 * @param {string} tag
 * @param {object} properties
 * @param {...any} children nodes, strings and arrays of them; anything falsy is left out
 * @returns {HTMLElement}
 */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties)
  for (const child of children.flat(Infinity)) {
    if (child) node.append(child)
  }
  return node
}

/** @type {(label: string | undefined) => HTMLElement | undefined} */
export const badge = label => label && element('span', { className: `badge ${label}` }, label)

/** @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`

/**
 * Lists the first items, and the others when asked.
 * @template T
 * @param {string} className
 * @param {T[]} items
 * @param {(item: T) => any} render gives the children of an item
 * @returns {HTMLElement[]}
 */
export function longList(className, items, render) {
  const rendered = part => part.map(item => element('li', {}, render(item)))
  if (items.length < FIRST_ITEMS + FEWEST_HELD_BACK) return [element('ul', { className }, rendered(items))]
  const list = element('ul', { className }, rendered(items.slice(0, FIRST_ITEMS)))
  const more = element('button', { className: 'more', type: 'button' }, `Show all ${items.length}`)
  more.addEventListener('click', () => {
    for (const item of rendered(items.slice(FIRST_ITEMS))) list.append(item)
    more.remove()
    focusOn(list.children[FIRST_ITEMS])
  })
  return [list, more]
}

/**
 * Moves the keyboard's place to an element that is no stop of the Tab key.
 * @param {HTMLElement} node
 */
export function focusOn(node) {
  node.tabIndex = -1
  node.focus({ preventScroll: true })
}
