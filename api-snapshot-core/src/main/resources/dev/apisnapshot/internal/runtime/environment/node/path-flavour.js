const { checkType } = require('../errors.js')

/**
 * @param {{sep: string, separators: RegExp, root: RegExp, foldCase: boolean}} flavour
 * @returns {object} the functions of node:path for POSIX or for Windows
 */
module.exports = function ({ sep, separators, root: rootPattern, foldCase }) {
  const isSeparator = character => character === '/' || character === sep
  const withSeparator = text => text.replaceAll('/', sep)

  function rootOf(path) {
    checkType(path, 'string', 'path')
    return rootPattern.exec(path)[0]
  }

  const isAbsolute = path => isSeparator(rootOf(path).at(-1)) || isSeparator(path[0])

  function segmentsOf(path) {
    const absolute = isAbsolute(path)
    const kept = []
    for (const segment of path.slice(rootOf(path).length).split(separators)) {
      if (segment === '' || segment === '.') continue
      if (segment !== '..') kept.push(segment)
      else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop()
      else if (!absolute) kept.push(segment)
    }
    return kept
  }

  function normalize(path) {
    const body = segmentsOf(path).join(sep) || (isAbsolute(path) ? '' : '.')
    return withSeparator(rootOf(path)) + body + (body && isSeparator(path.at(-1)) ? sep : '')
  }

  function resolve(...paths) {
    let whole = host.cwd
    for (const path of paths) whole = isAbsolute(path) ? path : `${whole}${isSeparator(whole.at(-1)) ? '' : sep}${path}`
    return withSeparator(rootOf(whole)) + segmentsOf(whole).join(sep)
  }

  function relative(from, to) {
    const same = (left, right) => foldCase ? left.toLowerCase() === right.toLowerCase() : left === right
    const [source, target] = [resolve(from), resolve(to)]
    if (!same(rootOf(source), rootOf(target))) return target
    const [up, down] = [segmentsOf(source), segmentsOf(target)]
    let shared = 0
    while (shared < Math.min(up.length, down.length) && same(up[shared], down[shared])) shared++
    return [...up.slice(shared).fill('..'), ...down.slice(shared)].join(sep)
  }

  function parse(path) {
    const root = rootOf(path)
    let end = path.length
    while (end > root.length && isSeparator(path[end - 1])) end--
    let start = end
    while (start > root.length && !isSeparator(path[start - 1])) start--
    const base = path.slice(start, end)
    const dot = base === '..' ? -1 : base.lastIndexOf('.')
    const name = dot > 0 ? base.slice(0, dot) : base
    return { root, dir: start > root.length ? path.slice(0, start - 1) : root, base, ext: base.slice(name.length), name }
  }

  return {
    resolve,
    normalize,
    isAbsolute,
    relative,
    parse,
    join(...paths) {
      for (const path of paths) checkType(path, 'string', 'path')
      return normalize(paths.filter(Boolean).reduce((whole, path) => whole && !isSeparator(whole.at(-1)) ? whole + sep + path : whole + path, ''))
    },
    dirname: path => parse(path).dir || '.',
    extname: path => parse(path).ext,
    basename(path, suffix) {
      const { base } = parse(path)
      return suffix && base.endsWith(suffix) && (base !== suffix || path === suffix) ? base.slice(0, -suffix.length) : base
    },
    format({ root = '', dir, base, name = '', ext }) {
      const file = base || name + (ext ? ext.replace(/^\.?/, '.') : '')
      return !dir || dir === root ? root + file : dir + sep + file
    },
    toNamespacedPath: path => path,
  }
}
