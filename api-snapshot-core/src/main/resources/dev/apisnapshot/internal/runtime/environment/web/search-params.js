const { entriesOf, methods, pairsOf, setEntries } = require('./entry-list.js')
const { percentDecode } = require('./percent.js')

const observers = new WeakMap()
const changed = params => observers.get(params)?.(params.toString())
const encode = text => encodeURIComponent(text.toWellFormed()).replace(/[!'()~]/g, mark => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`).replaceAll('%20', '+')

/** @type {(params: object, query: string) => void} */
exports.reset = function (params, query) {
  const pairs = query.replace(/^\?/, '').replaceAll('+', ' ').split('&').filter(Boolean)
  setEntries(params, pairs.map(pair => /^([^=]*)=?(.*)$/s.exec(pair).slice(1).map(percentDecode)))
}

/** @type {(params: object, observer: (query: string) => void) => object} */
exports.observe = function (params, observer) {
  observers.set(params, observer)
  return params
}

exports.URLSearchParams = class {
  constructor(init = '') {
    if (Object(init) === init) setEntries(this, pairsOf(init).map(pair => pair.map(String)))
    else exports.reset(this, String(init))
  }

  get size() { return entriesOf(this).length }
  toString() { return entriesOf(this).map(pair => pair.map(encode).join('=')).join('&') }

  sort() {
    entriesOf(this).sort(([left], [right]) => left < right ? -1 : Number(left > right))
    changed(this)
  }
}

Object.assign(exports.URLSearchParams.prototype, methods({ changed }))
