// Where the interfaces that do something are implemented. `initialize` is a behaviour's constructor.
const { attributesOf } = require('./interfaces.js')

const FILES = {
  'node.js': ['Node', 'CharacterData', 'Text', 'Comment', 'DocumentFragment', 'NodeList', 'HTMLCollection', 'TreeWalker'],
  'element.js': ['Element', 'HTMLElement', 'HTMLTemplateElement', 'HTMLAnchorElement', 'HTMLCanvasElement', 'HTMLIFrameElement', 'ShadowRoot', 'DOMTokenList'],
  'document.js': ['Document', 'DOMImplementation', 'DOMParser', 'CustomElementRegistry'],
  'styles.js': ['CSSStyleProperties', 'CSSStyleSheet', 'HTMLStyleElement'],
  'storage.js': ['Storage'],
}

const EVENT = { initialize(type, init) { Object.assign(attributesOf(this), init) } }

/**
 * @param {string} name an interface
 * @returns {object} those of its members that do something
 */
module.exports = function (name) {
  const file = Object.keys(FILES).find(candidate => FILES[candidate].includes(name))
  return file ? require(`./${file}`)[name] : name.endsWith('Event') ? EVENT : {}
}
