// Prints values as util.inspect does, on one line and without colours.
const types = require('./util-types.js')

const custom = Symbol.for('nodejs.util.inspect.custom')

function quote(text) {
  const mark = ['\'', '"', '`'].find(candidate => !text.includes(candidate)) ?? '\''
  return mark + JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(mark, `\\${mark}`) + mark
}

function primitive(value) {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  return Object.is(value, -0) ? '-0' : String(value)
}

function headOf(value) {
  if (typeof value === 'function') {
    if (Function.prototype.toString.call(value).startsWith('class')) return `[class ${value.name || '(anonymous)'}]`
    return `[${value[Symbol.toStringTag] ?? 'Function'}${value.name ? `: ${value.name}` : ' (anonymous)'}]`
  }
  if (value instanceof Error) return value.stack ?? `[${value}]`
  if (types.isRegExp(value)) return String(value)
  if (types.isDate(value)) return value.toJSON() ?? 'Invalid Date'
  return undefined
}

function property(holder, key, show) {
  const { get, set, value } = Object.getOwnPropertyDescriptor(holder, key)
  const name = typeof key === 'symbol' || /^[a-z_]\w*$/i.test(key) ? String(key) : quote(key)
  return `${name}: ${get || set ? `[${[get && 'Getter', set && 'Setter'].filter(Boolean).join('/')}]` : show(value)}`
}

function print(value, depth, parents) {
  if (Object(value) !== value) return primitive(value)
  if (parents.includes(value)) return '[Circular *1]'
  if (typeof value[custom] === 'function' && value.constructor?.prototype !== value) {
    const shown = value[custom](depth, { depth, stylize: text => text }, inspect)
    if (shown !== value) return typeof shown === 'string' ? shown : print(shown, depth, [...parents, value])
  }
  const show = member => print(member, depth - 1, [...parents, value])
  const isList = Array.isArray(value) || types.isTypedArray(value)
  const className = Object.getPrototypeOf(value) === null ? '[Object: null prototype]' : value.constructor?.name ?? 'Object'
  const keys = Reflect.ownKeys(value).filter(key => Object.prototype.propertyIsEnumerable.call(value, key) && !(isList && /^\d+$/.test(String(key))))
  const head = headOf(value)
  if (head !== undefined && keys.length === 0) return head
  const elements = isList || types.isMap(value) || types.isSet(value) ? [...value] : null
  if (depth < 0 && keys.length + (elements?.length ?? 0) > 0) return `[${className}]`
  const parts = [
    ...(elements ?? []).map(element => types.isMap(value) ? element.map(show).join(' => ') : show(element)),
    ...keys.map(key => property(value, key, show)),
  ]
  const prefix = head ?? (className === 'Object' || className === 'Array' ? '' : className + (elements ? `(${elements.length})` : ''))
  const [open, close] = isList ? '[]' : '{}'
  return (prefix && `${prefix} `) + (parts.length > 0 ? `${open} ${parts.join(', ')} ${close}` : open + close)
}

/**
 * @param {unknown} value
 * @param {{depth?: number | null}} [options]
 * @returns {string}
 */
function inspect(value, options) {
  return print(value, options?.depth === null ? Infinity : options?.depth ?? 2, [])
}

const isPlainData = value => typeof value === 'object' && value !== null && (Array.isArray(value) || [undefined, Object.prototype.toString].includes(value.toString))
const asNumber = convert => value => primitive(typeof value === 'bigint' ? value : typeof value === 'symbol' ? NaN : convert(value))

const PLACEHOLDERS = {
  s: value => typeof value === 'bigint' || isPlainData(value) ? inspect(value, { depth: 0 }) : String(value),
  d: asNumber(Number),
  i: asNumber(parseInt),
  f: asNumber(parseFloat),
  j: value => JSON.stringify(value),
  o: value => inspect(value, { depth: 4 }),
  O: value => inspect(value),
  c: () => '',
}

/**
 * @param {...unknown} args
 * @returns {string} as util.format
 */
function format(...args) {
  const parts = []
  if (typeof args[0] === 'string' && args.length > 1) {
    parts.push(args.shift().replace(/%([sdifjoOc%])/g, (whole, letter) => letter === '%' ? '%' : args.length > 0 ? PLACEHOLDERS[letter](args.shift()) : whole))
  }
  return [...parts, ...args.map(value => typeof value === 'string' ? value : inspect(value))].join(' ')
}

module.exports = { inspect, format }
