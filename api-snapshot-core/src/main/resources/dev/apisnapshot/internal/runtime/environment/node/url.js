const { coded } = require('../errors.js')
const { builtin } = require('../index.js')
const { nodeGlobal } = require('../shapes.js')

const FIELDS = ['protocol', 'slashes', 'auth', 'host', 'port', 'hostname', 'hash', 'search', 'query', 'pathname', 'path', 'href']
const LEGACY_URL = /^([a-z][a-z\d+.-]*:)?(?:(?<=:)(\/\/)(?:([^/?#]*)@)?([^/?#]*))?([^?#]+)?(\?[^#]*)?(#.*)?$/is
const isSlashed = protocol => /^(https?|ftp|gopher|file|wss?):$/.test(protocol)
const newUrl = (...args) => new (nodeGlobal('URL'))(...args)

function Url() {
  for (const field of FIELDS) this[field] = null
}

function format(url) {
  if (typeof url === 'string') return parse(url).href
  if (url instanceof nodeGlobal('URL')) return url.href
  const protocol = url.protocol?.replace(/:?$/, ':') ?? ''
  const auth = url.auth ? `${encodeURIComponent(url.auth).replace('%3A', ':')}@` : ''
  const authority = url.host ?? (url.hostname ? url.hostname + (url.port ? `:${url.port}` : '') : '')
  const slashes = url.slashes || (isSlashed(protocol) && (authority || protocol === 'file:')) ? '//' : ''
  const search = url.search || builtin('querystring').stringify(url.query)
  const prefixed = (mark, text) => text && !text.startsWith(mark) ? mark + text : text ?? ''
  return protocol + slashes + auth + authority + prefixed(slashes && '/', url.pathname) + prefixed('?', search) + prefixed('#', url.hash)
}

function parseInto(url, text, parseQuery) {
  const [, protocol, slashes, auth, authority, path, search, hash] = LEGACY_URL.exec(text.trim().replace(/[ "<>`{|}^]/g, encodeURIComponent))
  const [, hostname, port] = authority === undefined ? [] : /^(.*?)(?::(\d*))?$/.exec(authority.toLowerCase())
  const pathname = path ?? (hostname && isSlashed(protocol?.toLowerCase()) ? '/' : undefined)
  const found = {
    protocol: protocol?.toLowerCase(), slashes: slashes && true, auth: auth && decodeURIComponent(auth), host: authority?.toLowerCase(), port,
    hostname: hostname?.replace(/^\[|]$/g, ''), hash, search, pathname, path: (pathname ?? '') + (search ?? '') || null,
    query: parseQuery ? builtin('querystring').parse(search?.slice(1)) : search?.slice(1),
  }
  for (const field of FIELDS) url[field] = found[field] ?? null
  url.href = format(url)
  return url
}

const parse = (text, parseQuery) => text instanceof Url ? text : parseInto(new (builtin('url').Url)(), text, parseQuery)

function resolve(from, to) {
  const { href } = newUrl(to, newUrl(from, 'relative://'))
  return href.replace(from.startsWith('/') || to.startsWith('/') ? /^relative:\/\// : /^relative:\/\/\/?/, '')
}

Object.assign(Url.prototype, {
  parse(text, parseQuery) { return parseInto(this, text, parseQuery) },
  format() { return format(this) },
  resolve(to) { return resolve(format(this), to) },
})

function fileURLToPath(source) {
  const url = typeof source === 'string' ? newUrl(source) : source
  if (url?.href === undefined) throw require('../errors.js').invalidType('path', 'string or an instance of URL', source)
  if (url.protocol !== 'file:') throw coded(TypeError, 'ERR_INVALID_URL_SCHEME', 'The URL must be of scheme file')
  if (url.hostname !== '') throw coded(TypeError, 'ERR_INVALID_FILE_URL_HOST', 'File URL host must be "localhost" or empty on linux')
  if (/%2f/i.test(url.pathname)) throw coded(TypeError, 'ERR_INVALID_FILE_URL_PATH', 'File URL path must not include encoded / characters')
  return decodeURIComponent(url.pathname)
}

function pathToFileURL(path) {
  const absolute = builtin('path').resolve(path).replace(/\/?$/, end => path.endsWith('/') ? '/' : end)
  return newUrl(`file://${absolute.replace(/[%\\?#\t\n\r[\]|]/g, encodeURIComponent)}`)
}

function urlToHttpOptions({ protocol, hostname, hash, search, pathname, href, port, username, password }) {
  return {
    protocol, hostname: hostname.replace(/^\[|]$/g, ''), hash, search, pathname, path: pathname + search, href,
    ...port && { port: Number(port) },
    ...(username || password) && { auth: decodeURIComponent(`${username}:${password}`) },
  }
}

module.exports = {
  Url, parse, format, resolve, fileURLToPath, pathToFileURL, urlToHttpOptions,
  domainToASCII: domain => host.natives.domainToAscii(domain)?.toLowerCase() ?? '',
  domainToUnicode: domain => host.natives.domainToUnicode(domain) ?? '',
}
