// The only way in which the page makes elements. Strings become text nodes, never markup.

const FIRST_ITEMS = 20
const FEWEST_HELD_BACK = 10

/** The screen of a phone, as report.css has it. */
export const NARROW = matchMedia('(max-width: 48rem)')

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

/** @type {(href: string, ...children: any[]) => HTMLElement} */
export const link = (href, ...children) => element('a', { href }, children)

/** @type {(...children: any[]) => HTMLElement} */
export const lead = (...children) => element('p', { className: 'lead' }, children)

/** @type {(className: string, label: string, onclick: () => void) => HTMLElement} */
export const button = (className, label, onclick) => element('button', { className, type: 'button', onclick }, label)

/** @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`

/**
 * Lists the first items, and the others when asked.
 * @template T
 * @param {string} className
 * @param {T[]} items
 * @param {(item: T) => any} render gives the children of an item
 * @param {number} [first]
 * @returns {HTMLElement[]}
 */
export function longList(className, items, render, first = FIRST_ITEMS) {
  const rendered = part => part.map(item => element('li', {}, render(item)))
  if (items.length < first + FEWEST_HELD_BACK) return [element('ul', { className }, rendered(items))]
  const list = element('ul', { className }, rendered(items.slice(0, first)))
  const more = button('more', `Show all ${items.length}`, () => {
    for (const item of rendered(items.slice(first))) list.append(item)
    more.remove()
    focusOn(list.children[first])
  })
  return [list, more]
}

/** A {@link longList} under a heading, or nothing if it is empty. */
export function section(title, className, items, render, first) {
  return items.length > 0
    && [element('h2', {}, title, ' ', element('small', {}, `${items.length}`)), longList(className, items, render, first)]
}

/**
 * Moves the keyboard's place to an element that is no stop of the Tab key.
 * @param {HTMLElement} node
 */
export function focusOn(node) {
  node.tabIndex = -1
  node.focus({ preventScroll: true })
}
