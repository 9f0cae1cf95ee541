const { nodeGlobal } = require('../shapes.js')
const { attributesOf, create } = require('./interfaces.js')
const { ChildNode, ParentNode, mix } = require('./node.js')
const tree = require('./tree.js')

const { markupOf } = tree
const html = () => require('./html.js')
const matches = (element, selector) => require('./selectors.js')(selector, element)(element)

function reflecting(property, attribute) {
  return {
    get [property]() { return markupOf(this).get(attribute) ?? '' },
    set [property](value) { markupOf(this).set(attribute, String(value)) },
  }
}

const innerHtml = {
  get innerHTML() { return html().print(this.localName === 'template' ? this.content : this) },
  set innerHTML(text) { tree.replaceChildren(this.localName === 'template' ? this.content : this, [html().parse(String(text))]) },
}

function insertAdjacent(element, position, node) {
  element[{ beforebegin: 'before', afterbegin: 'prepend', beforeend: 'append', afterend: 'after' }[position.toLowerCase()]](node)
  return node
}

exports.Element = mix(ParentNode, ChildNode, innerHtml, reflecting('id', 'id'), reflecting('className', 'class'), {
  get outerHTML() { return html().printNode(this) },
  get attributes() { return tree.listOf(Array.from(markupOf(this), ([name, value]) => create('Attr', { name, localName: name, nodeName: name, value })), 'NamedNodeMap') },
  get classList() { return attributesOf(this).classList ??= create('DOMTokenList', { element: this }) },
  getAttribute(name) { return markupOf(this).get(name) ?? null },
  getAttributeNames() { return [...markupOf(this).keys()] },
  hasAttribute(name) { return markupOf(this).has(name) },
  hasAttributes() { return markupOf(this).size > 0 },
  setAttribute(name, value) { markupOf(this).set(name, String(value)) },
  setAttributeNS(namespace, name, value) { markupOf(this).set(name, String(value)) },
  removeAttribute(name) { markupOf(this).delete(name) },
  toggleAttribute(name, on = !this.hasAttribute(name)) {
    if (!on) this.removeAttribute(name)
    else if (!this.hasAttribute(name)) this.setAttribute(name, '')
    return on
  },
  matches(selector) { return matches(this, selector) },
  closest(selector) { return matches(this, selector) ? this : this.parentElement?.closest(selector) ?? null },
  insertAdjacentElement(position, element) { return insertAdjacent(this, position, element) },
  insertAdjacentHTML(position, text) { insertAdjacent(this, position, html().parse(String(text))) },
  attachShadow({ mode }) {
    const root = tree.createFragment('ShadowRoot', { mode, host: this })
    if (mode === 'open') attributesOf(this).shadowRoot = root
    return root
  },
})

exports.HTMLElement = {
  initialize() { tree.nameElement(this, globalThis.customElements.getName(this.constructor) ?? '', tree.XHTML) },
  click() { this.dispatchEvent(new (nodeGlobal('Event'))('click', { bubbles: true, cancelable: true })) },
}

exports.ShadowRoot = innerHtml
exports.HTMLTemplateElement = { get content() { return attributesOf(this).content ??= tree.createFragment() } }
exports.HTMLIFrameElement = { get contentWindow() { return globalThis }, get contentDocument() { return globalThis.document } }

exports.HTMLCanvasElement = {
  getContext(kind) { return kind === '2d' ? attributesOf(this).context ??= create('CanvasRenderingContext2D', { canvas: this }) : null },
}

// Packages use a link to parse URLs.
exports.HTMLAnchorElement = mix(...['href', 'origin', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'].map(part => ({
  get [part]() { return markupOf(this).has('href') ? nodeGlobal('URL').parse(markupOf(this).get('href'), this.baseURI)?.[part] ?? '' : '' },
  set [part](value) { if (part === 'href') markupOf(this).set('href', String(value)) },
})))

const tokensOf = list => attributesOf(list).element?.className.split(/\s+/).filter(Boolean) ?? []

function setTokens(list, tokens) {
  attributesOf(list).element?.setAttribute('class', [...new Set(tokens)].join(' '))
}

exports.DOMTokenList = {
  get length() { return tokensOf(this).length },
  get value() { return tokensOf(this).join(' ') },
  item(index) { return tokensOf(this)[index] ?? null },
  contains(token) { return tokensOf(this).includes(token) },
  add(...tokens) { setTokens(this, [...tokensOf(this), ...tokens]) },
  remove(...tokens) { setTokens(this, tokensOf(this).filter(token => !tokens.includes(token))) },
  toggle(token, on = !this.contains(token)) {
    this[on ? 'add' : 'remove'](token)
    return on
  },
}
