// Styles are kept, and never parsed or applied.
const { attributesOf, create } = require('./interfaces.js')

const camelCase = name => name.startsWith('--') ? name : name.replace(/-([a-z])/g, (dash, letter) => letter.toUpperCase())
const rulesOf = sheet => attributesOf(sheet).cssRules ??= []
const createRule = cssText => create('CSSRule', { cssText })

exports.CSSStyleProperties = {
  getPropertyValue(name) { return attributesOf(this)[camelCase(name)] ?? '' },
  setProperty(name, value) { attributesOf(this)[camelCase(name)] = String(value) },
  removeProperty(name) {
    const value = this.getPropertyValue(name)
    this.setProperty(name, '')
    return value
  },
}

exports.CSSStyleSheet = {
  get cssRules() { return rulesOf(this) },
  insertRule(text, index = 0) {
    rulesOf(this).splice(index, 0, createRule(text))
    return index
  },
  deleteRule(index) { rulesOf(this).splice(index, 1) },
  replaceSync(text) { attributesOf(this).cssRules = [createRule(text)] },
  async replace(text) {
    this.replaceSync(text)
    return this
  },
}

exports.HTMLStyleElement = {
  get sheet() { return attributesOf(this).sheet ??= create('CSSStyleSheet', { ownerNode: this }) },
}
