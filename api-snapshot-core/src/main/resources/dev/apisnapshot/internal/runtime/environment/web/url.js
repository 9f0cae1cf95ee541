const { coded } = require('../errors.js')
const { nodeGlobal } = require('../shapes.js')
const { isSpecial, parse, print } = require('./url-parser.js')

function parseAgainst(input, base) {
  const parsedBase = base === undefined ? undefined : parse(String(base))
  return parsedBase === null ? null : parse(String(input), parsedBase)
}

const optional = (mark, text) => String(text) === '' ? null : String(text).replace(mark, '')

class URL {
  #url
  #params

  constructor(input, base) {
    this.#url = parseAgainst(input, base)
    if (!this.#url) throw Object.assign(coded(TypeError, 'ERR_INVALID_URL', 'Invalid URL'), { input: String(input) })
  }

  static canParse(input, base) { return parseAgainst(input, base) !== null }
  static parse(input, base) { return parseAgainst(input, base) && new URL(input, base) }
  static createObjectURL() { return `blob:nodedata:${require('../random.js').uuid()}` }
  static revokeObjectURL() {}

  /** A change that would make the URL invalid is ignored. */
  #change(parts) {
    this.#url = parse(print({ ...this.#url, ...parts })) ?? this.#url
    if (this.#params) require('./search-params.js').reset(this.#params, this.search)
  }

  get href() { return print(this.#url) }
  set href(value) { this.#change(new URL(value).#url) }
  get protocol() { return `${this.#url.scheme}:` }
  set protocol(value) {
    const scheme = String(value).split(':')[0].toLowerCase()
    if (isSpecial(scheme) === isSpecial(this.#url.scheme)) this.#change({ scheme })
  }

  get username() { return this.#url.username }
  set username(value) { this.#change({ username: String(value).replace(/[:/?#]/g, encodeURIComponent) }) }
  get password() { return this.#url.password }
  set password(value) { this.#change({ password: String(value).replace(/[/?#]/g, encodeURIComponent) }) }
  get host() { return this.hostname + (this.port && `:${this.port}`) }
  set host(value) { this.#change({ host: String(value), ...(/:\d+$/.test(value) && { port: '' }) }) }
  get hostname() { return this.#url.host ?? '' }
  set hostname(value) { this.#change({ host: String(value) }) }
  get port() { return this.#url.port }
  set port(value) { this.#change({ port: String(value) }) }
  get pathname() { return this.#url.path }
  set pathname(value) { this.#change({ path: String(value).replace(/^\/?/, '/').replace(/[?#]/g, encodeURIComponent) }) }
  get search() { return this.#url.query ? `?${this.#url.query}` : '' }
  set search(value) { this.#change({ query: optional(/^\?/, value)?.replaceAll('#', '%23') ?? null }) }
  get hash() { return this.#url.fragment ? `#${this.#url.fragment}` : '' }
  set hash(value) { this.#change({ fragment: optional(/^#/, value) }) }
  get origin() { return isSpecial(this.#url.scheme) && this.#url.scheme !== 'file' ? `${this.protocol}//${this.host}` : 'null' }

  get searchParams() {
    return this.#params ??= require('./search-params.js').observe(new (nodeGlobal('URLSearchParams'))(this.search), (query) => { this.#url.query = query || null })
  }

  toString() { return this.href }
  toJSON() { return this.href }
  [Symbol.for('nodejs.util.inspect.custom')]() { return `URL { href: '${this.href}' }` }
}

exports.URL = URL
