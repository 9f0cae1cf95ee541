// Reads and prints well-formed HTML. It does not repair markup as browsers do.
const tree = require('./tree.js')

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/
const RAW_TEXT = /^(script|style|textarea|title)$/
const ENTITIES = { __proto__: null, amp: '&', lt: '<', gt: '>', quot: '"', apos: '\'', nbsp: '\xa0' }
const TOKEN = /<!--(.*?)-->|<[!?]([^>]*)>|<\/([^\s>]+)\s*>|<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>|[^<]+|</isy
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

const decode = text => text.replace(/&(#?)(\w+);/g, (whole, numeric, name) => numeric ? String.fromCodePoint(Number(`0${name}`) || 0xfffd) : ENTITIES[name] ?? whole)
const encode = (text, marks) => text.replace(marks, mark => `&${Object.keys(ENTITIES).find(name => ENTITIES[name] === mark)};`)
const contentOf = node => node.localName === 'template' ? node.content : node

/**
 * @param {string} text
 * @returns {object} a document fragment
 */
exports.parse = function (text) {
  const open = [tree.createFragment()]
  const add = node => tree.insert(contentOf(open.at(-1)), node)
  for (let position = 0; position < text.length;) {
    TOKEN.lastIndex = position
    const [token, comment, instruction, closing, opening, attributes] = TOKEN.exec(text)
    position += token.length
    if (opening) {
      const inSvg = opening === 'svg' || open.at(-1).namespaceURI === tree.SVG
      const element = add(inSvg ? tree.createElement(opening, tree.SVG) : tree.createElement(opening.toLowerCase()))
      for (const [, name, ...values] of attributes.matchAll(ATTRIBUTE)) tree.markupOf(element).set(name, decode(values.find(Boolean) ?? ''))
      if (!VOID.test(element.localName) && !(inSvg && attributes.endsWith('/'))) open.push(element)
      if (RAW_TEXT.test(element.localName)) {
        element.textContent = text.slice(position).split(new RegExp(`</${opening}`, 'i'), 1)[0]
        position += element.textContent.length
      }
    } else if (closing) {
      const depth = open.findLastIndex(element => element.localName?.toLowerCase() === closing.toLowerCase())
      if (depth > 0) open.length = depth
    } else if (comment !== undefined || instruction?.toLowerCase().startsWith('doctype') === false) {
      add(tree.createComment(comment ?? token.slice(1, -1)))
    } else if (instruction === undefined) {
      add(tree.createText(decode(token)))
    }
  }
  return open[0]
}

/** @type {(parent: object) => string} the markup of its children */
exports.print = parent => tree.childrenOf(parent).map(exports.printNode).join('')

/** @type {(node: object) => string} */
exports.printNode = function (node) {
  if (node.nodeType === tree.COMMENT) return `<!--${node.data}-->`
  if (node.nodeType === tree.TEXT) return /^(script|style)$/.test(node.parentNode?.localName) ? node.data : encode(node.data, /[&<>\xa0]/g)
  const attributes = Array.from(tree.markupOf(node), ([name, value]) => ` ${name}="${encode(value, /[&"\xa0]/g)}"`).join('')
  return `<${node.localName}${attributes}>${VOID.test(node.localName) ? '' : `${exports.print(contentOf(node))}</${node.localName}>`}`
}
