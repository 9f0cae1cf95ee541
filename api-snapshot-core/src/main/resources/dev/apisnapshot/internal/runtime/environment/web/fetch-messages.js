// Requests and responses as values. Nothing is ever sent.
const bytes = require('../bytes.js')
const { nodeGlobal } = require('../shapes.js')
const { bytesOf } = require('./blob.js')

const REQUEST_DEFAULTS = {
  method: 'GET', destination: '', referrer: 'about:client', referrerPolicy: '', mode: 'cors', credentials: 'same-origin', cache: 'default',
  redirect: 'follow', integrity: '', keepalive: false, isReloadNavigation: false, isHistoryNavigation: false, duplex: 'half', signal: null,
}
const RESPONSE_DEFAULTS = { type: 'default', url: '', redirected: false, status: 200, statusText: '' }

const states = new WeakMap()
const is = (value, name) => value instanceof nodeGlobal(name)

function contentTypeOf(source) {
  if (typeof source === 'string') return 'text/plain;charset=UTF-8'
  if (is(source, 'URLSearchParams')) return 'application/x-www-form-urlencoded;charset=UTF-8'
  return is(source, 'Blob') ? source.type : ''
}

function initialize(message, defaults, init, source) {
  const state = Object.fromEntries(Object.keys(defaults).map(key => [key, init?.[key] ?? defaults[key]]))
  const headers = new (nodeGlobal('Headers'))(init?.headers ?? defaults.headers)
  if (contentTypeOf(source) && !headers.has('content-type')) headers.set('content-type', contentTypeOf(source))
  states.set(message, Object.assign(state, { headers, source: source ?? null, bodyUsed: false }))
  return state
}

async function consume(message) {
  if (states.get(message).bodyUsed) throw new TypeError('Body is unusable: Body has already been read')
  states.get(message).bodyUsed = true
  const chunks = []
  for await (const chunk of bodyOf(message) ?? []) chunks.push(chunk)
  return bytes.concat(chunks)
}

function bodyOf(message) {
  const state = states.get(message)
  if (state.source === null || is(state.source, 'ReadableStream')) return state.source
  return state.stream ??= nodeGlobal('ReadableStream').from([bytesOf(state.source)])
}

class Request {
  constructor(input, init) {
    const original = states.get(input)
    const state = initialize(this, original ?? REQUEST_DEFAULTS, init, init?.body ?? original?.source)
    state.url = original?.url ?? new (nodeGlobal('URL'))(input, globalThis.location?.href).href
    state.method = state.method.toUpperCase()
    state.signal ??= new (nodeGlobal('AbortController'))().signal
  }

  clone() { return new Request(this) }
}

class Response {
  constructor(body, init) { initialize(this, RESPONSE_DEFAULTS, init, body) }
  static error() { return new Response(null, { type: 'error', status: 0 }) }
  static redirect(url, status = 302) { return new Response(null, { status, headers: { location: url } }) }

  static json(value, init) {
    return new Response(new (nodeGlobal('Blob'))([JSON.stringify(value)], { type: 'application/json' }), init)
  }

  get ok() { return this.status >= 200 && this.status < 300 }
  clone() { return new Response(states.get(this).source, states.get(this)) }
}

const body = Object.getOwnPropertyDescriptors({
  get body() { return bodyOf(this) },
  bytes() { return consume(this) },
  async arrayBuffer() { return (await consume(this)).buffer },
  async text() { return bytes.decode(await consume(this)) },
  async json() { return JSON.parse(bytes.decode(await consume(this))) },
  async blob() { return new (nodeGlobal('Blob'))([await consume(this)], { type: this.headers.get('content-type') }) },
})

for (const [Type, defaults] of [[Request, REQUEST_DEFAULTS], [Response, RESPONSE_DEFAULTS]]) {
  Object.defineProperties(Type.prototype, body)
  for (const key of [...Object.keys(defaults), 'url', 'headers', 'bodyUsed']) {
    Object.defineProperty(Type.prototype, key, { get() { return states.get(this)[key] }, configurable: true })
  }
}

module.exports = { Request, Response }
