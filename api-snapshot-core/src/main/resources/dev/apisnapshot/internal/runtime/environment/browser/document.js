const { domException } = require('../web/dom-exception.js')
const { setDetail } = require('../web/events.js')
const { create, interfaceNamed } = require('./interfaces.js')
const { ParentNode, mix } = require('./node.js')
const tree = require('./tree.js')

const definitions = new Map()
const awaited = new Map()

/**
 * @param {object} [values] attributes
 * @returns {object} a loaded page with an empty head and body
 */
exports.createDocument = function (values) {
  const document = create('HTMLDocument', {
    nodeType: tree.DOCUMENT, nodeName: '#document', readyState: 'complete', compatMode: 'CSS1Compat', characterSet: 'UTF-8',
    contentType: 'text/html', visibilityState: 'visible', ...values,
  })
  tree.insertAll(tree.insert(document, tree.createElement('html')), ['head', 'body'].map(name => tree.createElement(name)))
  return document
}

function createEvent(kind) {
  if (kind !== 'CustomEvent') return new (interfaceNamed('Event'))('')
  return Object.assign(new (interfaceNamed(kind))(''), {
    initCustomEvent(type, bubbles, cancelable, detail) {
      this.initEvent(type, bubbles, cancelable)
      setDetail(this, detail)
    },
  })
}

exports.Document = mix(ParentNode, {
  get documentElement() { return this.firstElementChild },
  get head() { return this.querySelector('head') },
  get body() { return this.querySelector('body') },
  get activeElement() { return this.body },
  get scripts() { return this.getElementsByTagName('script') },
  get location() { return globalThis.location },
  get URL() { return globalThis.location.href },
  createElement: name => definitions.has(name) ? new (definitions.get(name))() : tree.createElement(String(name).toLowerCase()),
  createElementNS: (namespace, name) => tree.createElement(name, namespace),
  createTextNode: tree.createText,
  createComment: tree.createComment,
  createDocumentFragment: () => tree.createFragment(),
  createTreeWalker: (root, whatToShow = 0xffffffff) => create('TreeWalker', { root, whatToShow, currentNode: root }),
  createEvent,
  importNode: (node, deep) => node.cloneNode(deep),
  adoptNode: tree.detach,
})

exports.DOMImplementation = {
  createHTMLDocument: () => exports.createDocument(),
  hasFeature: () => true,
}

exports.DOMParser = {
  parseFromString(text) {
    const document = exports.createDocument()
    const content = require('./html.js').parse(String(text))
    const body = content.querySelector('body')
    document.body.append(...tree.childrenOf(body ?? content))
    return document
  },
}

// Libraries finish their classes when a browser reads this.
function observedBy(Type) {
  try {
    return Array.from(Type.observedAttributes ?? [], String)
  } catch (error) {
    // Without the callback, a browser would not have asked.
    if (Type.prototype.attributeChangedCallback) throw error
    return []
  }
}

// Elements are constructed, but get none of their lifecycle callbacks: nothing is ever rendered.
exports.CustomElementRegistry = {
  define(name, Type) {
    if (!/^[a-z][^A-Z\s]*$/.test(name) || !name.includes('-')) throw domException('SyntaxError', `"${name}" is not a valid custom element name`)
    if (definitions.has(name) || this.getName(Type)) throw domException('NotSupportedError', `the name "${name}" or its constructor has already been used with this registry`)
    host.noteElement(name, observedBy(Type).join(' '))
    definitions.set(name, Type)
    awaited.get(name)?.resolve(Type)
  },
  get: name => definitions.get(name),
  getName: Type => [...definitions.keys()].find(name => definitions.get(name) === Type) ?? null,
  whenDefined(name) {
    if (!awaited.has(name)) awaited.set(name, Promise.withResolvers())
    return definitions.has(name) ? Promise.resolve(definitions.get(name)) : awaited.get(name).promise
  },
}
