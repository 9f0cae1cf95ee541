// Parses and prints URLs by the WHATWG URL Standard. IPv6 addresses are kept as they are written.
const { percentDecode, percentEncode } = require('./percent.js')

/**
 * @typedef {object} UrlRecord
 * @property {string} scheme
 * @property {string} username
 * @property {string} password
 * @property {string | null} host
 * @property {string} port
 * @property {string} path
 * @property {string | null} query
 * @property {string | null} fragment
 */

const DEFAULT_PORTS = { __proto__: null, http: '80', https: '443', ws: '80', wss: '443', ftp: '21', file: '' }
const RESERVED = { fragment: ' "<>`', query: ' "#<>', path: ' "#<>?^`{}', user: ' "#<>?^`{}:;=@[\\]|' }
const isSpecial = scheme => scheme in DEFAULT_PORTS
const isOpaque = url => url.host === null && !url.path.startsWith('/')

function parseIPv4(name) {
  const numbers = name.replace(/\.$/, '').split('.').map(part => /^0[0-7]+$/.test(part) ? parseInt(part, 8) : /^(0x[\da-f]+|\d+)$/.test(part) ? Number(part) : NaN)
  const last = numbers.pop()
  if (numbers.length > 3 || !numbers.every(number => number < 256) || !(last < 256 ** (4 - numbers.length))) return null
  while (numbers.length < 4) numbers.push(Math.floor(last / 256 ** (3 - numbers.length)) % 256)
  return numbers.join('.')
}

function parseHost(text, scheme) {
  if (text.startsWith('[')) return /^\[[\da-f:.]*:[\da-f:.]*]$/i.test(text) ? text.toLowerCase() : null
  if (!isSpecial(scheme)) return /[ #/:<>?@[\\\]^|]/.test(text) ? null : percentEncode(text, '')
  const decoded = percentDecode(text).toLowerCase()
  const name = /[^ -~]/.test(decoded) ? host.natives.domainToAscii(decoded) : decoded
  if (name === null || /[^!-~]|[#%/:<>?@[\\\]^|]/.test(name) || (name === '' && scheme !== 'file')) return null
  if (scheme === 'file' && name === 'localhost') return ''
  return /(^|\.)(\d+|0x[\da-f]+)\.?$/.test(name) ? parseIPv4(name) : name
}

function parseAuthority(text, scheme) {
  const [, username = '', password = '', name, port = ''] = /^(?:([^:]*)(?::(.*))?@)?(\[.*]|[^:]*)(?::(.*))?$/s.exec(text)
  const parsedHost = parseHost(name, scheme)
  if (parsedHost === null || !/^\d*$/.test(port) || port > 65535) return null
  const number = port && String(Number(port))
  return { username: percentEncode(username, RESERVED.user), password: percentEncode(password, RESERVED.user), host: parsedHost, port: number === DEFAULT_PORTS[scheme] ? '' : number }
}

function normalizePath(path) {
  const kept = []
  const segments = path.split('/').slice(1)
  segments.forEach((segment, index) => {
    const dots = segment.replace(/%2e/gi, '.')
    if (dots === '..') kept.pop()
    if (dots !== '.' && dots !== '..') kept.push(percentEncode(segment, RESERVED.path))
    else if (index === segments.length - 1) kept.push('')
  })
  return kept.map(segment => `/${segment}`).join('')
}

function parseLocation(rest, scheme, base) {
  const none = { username: '', password: '', host: scheme === 'file' ? '' : null, port: '' }
  const needsHost = isSpecial(scheme) && scheme !== 'file'
  if (rest.startsWith('//') || (needsHost && !base)) {
    const [, text, path] = (needsHost ? /^\/*([^/]*)(.*)$/s : /^\/\/([^/]*)(.*)$/s).exec(rest)
    const authority = parseAuthority(text, scheme)
    return authority && { ...authority, path: normalizePath(path || (isSpecial(scheme) ? '/' : '')) }
  }
  if (rest.startsWith('/')) return { ...base ?? none, path: normalizePath(rest) }
  if (base) return { ...base, path: rest === '' ? base.path : normalizePath(base.path.replace(/\/?[^/]*$/, '/') + rest) }
  return { ...none, path: scheme === 'file' ? normalizePath(`/${rest}`) : percentEncode(rest, '') }
}

/**
 * @param {string} input
 * @param {UrlRecord} [base]
 * @returns {UrlRecord | null} null where the text is no URL
 */
exports.parse = function (input, base) {
  const text = input.replace(/^[^!-\uffff]+|[^!-\uffff]+$|[\t\n\r]/g, '')
  const [, written, rest, query, fragment] = /^(?:([a-z][a-z\d+.-]*):)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(text)
  if (!written && (!base || (isOpaque(base) && !text.startsWith('#')))) return null
  const scheme = written?.toLowerCase() ?? base.scheme
  const relativeTo = !written || (isSpecial(scheme) && scheme === base?.scheme) ? base : undefined
  const location = parseLocation(isSpecial(scheme) ? rest.replaceAll('\\', '/') : rest, scheme, relativeTo)
  return location && {
    ...location,
    scheme,
    query: query === undefined ? (rest === '' ? relativeTo?.query ?? null : null) : percentEncode(query, RESERVED.query + (isSpecial(scheme) ? '\'' : '')),
    fragment: fragment === undefined ? null : percentEncode(fragment, RESERVED.fragment),
  }
}

/**
 * @param {UrlRecord} url
 * @returns {string}
 */
exports.print = function ({ scheme, username, password, host, port, path, query, fragment }) {
  const credentials = username || password ? `${username}${password && `:${password}`}@` : ''
  const authority = host === null ? '' : `//${credentials}${host}${port && `:${port}`}`
  return `${scheme}:${authority}${path}${query === null ? '' : `?${query}`}${fragment === null ? '' : `#${fragment}`}`
}

/** @type {(scheme: string) => boolean} */
exports.isSpecial = isSpecial
