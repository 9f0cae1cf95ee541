// Finds the exports in the text of a snapshot, where each declaration starts a line.

const NAME = String.raw`[\p{ID_Continue}$\u200c\u200d]+`
const ANY_NAME = String.raw`${NAME}|'(?:[^'\\]|\\.)*'`
const KEYWORD = 'class|function|interface|type|enum|namespace|var|let|const'
const DECLARATION = new RegExp(
  String.raw`^( *)(export )?(default )?(?:(?:declare|abstract|async|const(?= enum)) )*(${KEYWORD})\b(?!(?<=type) [{*])[ *]*(${NAME})?`, 'u')
const ALIAS = new RegExp(String.raw`^( *)export (?:type )?(?:\* as |\{ (?:(${ANY_NAME}) as )?)(${ANY_NAME})`, 'u')
const WHOLE = new RegExp(`^export (default|=) (${NAME})?`, 'u')

/** @typedef {{ name: string, kind: string, line: number }} Declared */

/**
 * Returns the exports, and the members of exported namespaces under dotted names. The line of an
 * alias is that of its declaration.
 * @param {string} text
 * @returns {Declared[]}
 */
export function outlineOf(text) {
  const locals = new Map()
  const offers = []
  let namespace
  text.split('\n').forEach((source, line) => {
    const [, indent, exported, isDefault, keyword, name] = DECLARATION.exec(source) ?? []
    const [, aliasIndent, original, alias] = ALIAS.exec(source) ?? []
    const [, whole, target] = WHOLE.exec(source) ?? []
    const kind = /^(var|let|const)$/.test(keyword) ? 'variable' : keyword
    if (source.startsWith('}')) namespace = undefined
    if (indent === '') {
      if (!locals.has(name)) locals.set(name, { kind, line, members: [] })
      if (keyword === 'namespace') namespace = locals.get(name)
      if (exported) offers.push({ name: isDefault ? 'default' : name, local: name, line })
    } else if (namespace && (indent ?? aliasIndent) === '  ' && (name ?? alias)) {
      namespace.members.push({ name: name ?? unquoted(alias), kind: kind ?? '', line })
    } else if (aliasIndent === '') {
      offers.push({ name: unquoted(alias), local: /\bfrom '/.test(source) ? null : original ?? alias, line })
    } else if (whole) {
      offers.push({ name: whole === '=' ? 'module.exports' : whole, local: target ?? null, line })
    }
  })
  return offers.flatMap(offer => withMembers(offer, locals.get(offer.local)))
}

function withMembers({ name, local, line }, declaration) {
  if (!declaration) return [{ name, kind: local === null ? 're-export' : '', line }]
  // The members of what `export =` names are imported by their own names.
  const prefix = name === 'module.exports' ? '' : `${name}.`
  const members = declaration.members.map(member => ({ ...member, name: prefix + member.name }))
  return [{ name, kind: declaration.kind, line: declaration.line }, ...members]
}

function unquoted(name) {
  return name.startsWith("'") ? name.slice(1, -1).replace(/\\(['/\\])/g, '$1') : name
}
