const { propagateThrough } = require('../web/events.js')
const { attributesOf } = require('./interfaces.js')
const tree = require('./tree.js')

const { childrenOf, descendantsOf, insertAll, isElement, listOf, parentOf, siblingOf } = tree

propagateThrough(target => target === globalThis.document ? globalThis : parentOf(target))

const rootOf = node => parentOf(node) ? rootOf(parentOf(node)) : node
const contains = (node, other) => Boolean(other) && (other === node || contains(node, parentOf(other)))
const isData = node => node.nodeType === tree.TEXT || node.nodeType === tree.COMMENT
const elementsIn = node => descendantsOf(node).filter(isElement)
const select = (node, selector) => elementsIn(node).filter(require('./selectors.js')(selector, node))

function clone(node, deep) {
  const copy = Object.create(Object.getPrototypeOf(node))
  const { content } = Object.assign(attributesOf(copy), attributesOf(node), { parentNode: null, childNodes: [], markup: new Map(tree.markupOf(node)) })
  for (const bound of ['style', 'classList', 'dataset', 'shadowRoot']) delete attributesOf(copy)[bound]
  if (content?.nodeType) attributesOf(copy).content = clone(content, deep)
  if (deep) insertAll(copy, childrenOf(node).map(child => clone(child, true)))
  return copy
}

/** @type {(...parts: object[]) => object} joins behaviours, accessors and all */
exports.mix = (...parts) => Object.defineProperties({}, Object.assign({}, ...parts.map(Object.getOwnPropertyDescriptors)))

exports.ParentNode = {
  get children() { return listOf(childrenOf(this).filter(isElement), 'HTMLCollection') },
  get childElementCount() { return childrenOf(this).filter(isElement).length },
  get firstElementChild() { return childrenOf(this).find(isElement) ?? null },
  get lastElementChild() { return childrenOf(this).findLast(isElement) ?? null },
  append(...items) { insertAll(this, items) },
  prepend(...items) { insertAll(this, items, childrenOf(this)[0]) },
  replaceChildren(...items) { tree.replaceChildren(this, items) },
  querySelector(selector) { return select(this, selector)[0] ?? null },
  querySelectorAll(selector) { return listOf(select(this, selector)) },
  getElementById(id) { return elementsIn(this).find(element => element.id === id) ?? null },
  getElementsByTagName(name) { return listOf(select(this, name), 'HTMLCollection') },
  getElementsByClassName(names) { return listOf(select(this, names.trim().replace(/^|\s+/g, '.')), 'HTMLCollection') },
}

exports.ChildNode = {
  get nextElementSibling() { return siblingOf(this, 1, isElement) },
  get previousElementSibling() { return siblingOf(this, -1, isElement) },
  remove() { tree.detach(this) },
  before(...items) { if (parentOf(this)) insertAll(parentOf(this), items, this) },
  after(...items) { if (parentOf(this)) insertAll(parentOf(this), items, siblingOf(this, 1)) },
  replaceWith(...items) {
    this.before(...items)
    tree.detach(this)
  },
}

exports.Node = {
  get childNodes() { return listOf(childrenOf(this)) },
  get firstChild() { return childrenOf(this)[0] ?? null },
  get lastChild() { return childrenOf(this).at(-1) ?? null },
  get nextSibling() { return siblingOf(this, 1) },
  get previousSibling() { return siblingOf(this, -1) },
  get parentElement() { return parentOf(this) && isElement(parentOf(this)) ? parentOf(this) : null },
  get ownerDocument() { return this.nodeType === tree.DOCUMENT ? null : rootOf(this).nodeType === tree.DOCUMENT ? rootOf(this) : globalThis.document },
  get isConnected() { return rootOf(this).nodeType === tree.DOCUMENT },
  get baseURI() { return globalThis.location.href },
  get nodeValue() { return isData(this) ? this.data : null },
  set nodeValue(text) { if (isData(this)) this.data = String(text) },
  get textContent() { return isData(this) ? this.data : descendantsOf(this).filter(node => node.nodeType === tree.TEXT).map(node => node.data).join('') },
  set textContent(text) {
    if (isData(this)) this.data = String(text)
    else tree.replaceChildren(this, text == null || text === '' ? [] : [String(text)])
  },
  hasChildNodes() { return childrenOf(this).length > 0 },
  getRootNode() { return rootOf(this) },
  contains(other) { return contains(this, other) },
  isSameNode(other) { return this === other },
  cloneNode(deep) { return clone(this, deep) },
  appendChild(node) { return tree.insert(this, node) },
  insertBefore(node, before) { return tree.insert(this, node, before) },
  removeChild: tree.detach,
  replaceChild(node, old) {
    tree.insert(this, node, old)
    return tree.detach(old)
  },
  compareDocumentPosition(other) {
    if (this === other) return 0
    if (rootOf(this) !== rootOf(other)) return 0b100101
    const order = descendantsOf(rootOf(this))
    return (order.indexOf(other) < order.indexOf(this) ? 2 : 4) | (contains(other, this) ? 8 : 0) | (contains(this, other) ? 16 : 0)
  },
}

const takingStateOf = make => ({ initialize(data = '') { Object.assign(attributesOf(this), attributesOf(make(data))) } })

exports.CharacterData = exports.mix(exports.ChildNode, { get length() { return this.data.length } })
exports.Text = takingStateOf(tree.createText)
exports.Comment = takingStateOf(tree.createComment)
exports.DocumentFragment = exports.mix(exports.ParentNode, takingStateOf(() => tree.createFragment()))
exports.NodeList = exports.HTMLCollection = { item(index) { return this[index] ?? null }, forEach: Array.prototype.forEach }

exports.TreeWalker = {
  nextNode() {
    const order = descendantsOf(contains(this.root, this.currentNode) ? this.root : rootOf(this.currentNode))
    const next = order.slice(order.indexOf(this.currentNode) + 1).find(node => this.whatToShow & (1 << (node.nodeType - 1)))
    if (next) this.currentNode = next
    return next ?? null
  },
}
