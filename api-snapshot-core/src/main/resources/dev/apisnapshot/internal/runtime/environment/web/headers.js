const { entriesOf, methods, pairsOf } = require('./entry-list.js')

const list = methods({ nameOf: name => String(name).toLowerCase(), convert: value => String(value).trim() })

class Headers {
  constructor(init) {
    for (const [name, value] of pairsOf(init ?? {})) list.append.call(this, name, value)
  }
}

const joined = (headers, name) => list.has.call(headers, name) ? list.getAll.call(headers, name).join(', ') : null

Object.assign(Headers.prototype, list, {
  get(name) { return joined(this, name) },
  getSetCookie() { return list.getAll.call(this, 'set-cookie') },
  entries() {
    const names = [...new Set(entriesOf(this).map(entry => entry[0]))].sort()
    return names.flatMap(name => (name === 'set-cookie' ? this.getSetCookie() : [joined(this, name)]).map(value => [name, value])).values()
  },
})

class FormData {}

Object.assign(FormData.prototype, methods({ convert: value => value instanceof require('../shapes.js').nodeGlobal('Blob') ? value : String(value) }))

module.exports = { Headers, FormData }
