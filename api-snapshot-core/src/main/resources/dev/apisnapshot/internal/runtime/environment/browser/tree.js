// The document tree. A node's place and data are kept among its attributes, where packages cannot see them.
const { attributesOf, create } = require('./interfaces.js')

const XHTML = 'http://www.w3.org/1999/xhtml'
const SVG = 'http://www.w3.org/2000/svg'
const [ELEMENT, TEXT, COMMENT, DOCUMENT, FRAGMENT] = [1, 3, 8, 9, 11]

const childrenOf = node => attributesOf(node).childNodes ??= []
const parentOf = node => attributesOf(node).parentNode ?? null
const isElement = node => node.nodeType === ELEMENT
const descendantsOf = node => childrenOf(node).flatMap(child => [child, ...descendantsOf(child)])
const markupOf = element => attributesOf(element).markup ??= new Map()

function listOf(items, name = 'NodeList') {
  return Object.defineProperty(Object.assign(create(name), items), 'length', { value: items.length })
}

function detach(node) {
  const parent = parentOf(node)
  if (parent) childrenOf(parent).splice(childrenOf(parent).indexOf(node), 1)
  attributesOf(node).parentNode = null
  return node
}

function insert(parent, node, before) {
  const added = node.nodeType === FRAGMENT ? [...childrenOf(node)] : [node]
  for (const child of added) attributesOf(detach(child)).parentNode = parent
  const index = childrenOf(parent).indexOf(before)
  childrenOf(parent).splice(index < 0 ? childrenOf(parent).length : index, 0, ...added)
  return node
}

const createText = data => create('Text', { nodeType: TEXT, nodeName: '#text', data: String(data) })
const createComment = data => create('Comment', { nodeType: COMMENT, nodeName: '#comment', data: String(data) })
const createFragment = (name = 'DocumentFragment', values) => create(name, { nodeType: FRAGMENT, nodeName: '#document-fragment', ...values })

function nameElement(element, localName, namespaceURI) {
  const tagName = namespaceURI === XHTML ? localName.toUpperCase() : localName
  Object.assign(attributesOf(element), { nodeType: ELEMENT, localName, namespaceURI, tagName, nodeName: tagName })
  return element
}

function createElement(localName, namespace = XHTML) {
  const { html, svg } = require('../tables/browser-tags.json')
  const [known, fallback] = namespace === XHTML ? [html, localName.includes('-') ? 'HTMLElement' : 'HTMLUnknownElement'] : namespace === SVG ? [svg, 'SVGElement'] : [{}, 'Element']
  return nameElement(create(Object.hasOwn(known, localName) ? known[localName] : fallback), localName, namespace)
}

function insertAll(parent, items, before) {
  for (const item of items) insert(parent, typeof item === 'object' ? item : createText(item), before)
}

function replaceChildren(parent, items) {
  for (const child of [...childrenOf(parent)]) detach(child)
  insertAll(parent, items)
}

function siblingOf(node, step, accepts = () => true) {
  const siblings = parentOf(node) ? childrenOf(parentOf(node)).filter(other => other === node || accepts(other)) : [node]
  return siblings[siblings.indexOf(node) + step] ?? null
}

module.exports = {
  XHTML, SVG, TEXT, COMMENT, DOCUMENT,
  childrenOf, parentOf, siblingOf, descendantsOf, markupOf, isElement, listOf,
  detach, insert, insertAll, replaceChildren, createText, createComment, createFragment, createElement, nameElement,
}
