// Finds every name that the text of a snapshot declares: exports, internal types and their members.

const WORD = String.raw`[\p{ID_Continue}$]+`
const MODIFIERS = 'export|declare|default|abstract|async|const(?= enum)|static|readonly|protected|private|accessor|get|set'
const DECLARES = 'class|function|interface|type|enum|namespace|module|var|let|const|import'
const NAMED = new RegExp(
  String.raw`^( *)(?:(?:${MODIFIERS}) )*(?:(${DECLARES})\*? )?\*?(?:'([^']*)'|(${WORD}(?:\.${WORD})*)|(\[Symbol\.\w+\]))`, 'u')
const NO_DECLARATION = /^ *(?:export (?:type )?[{*=]|export as |export default \S+$|import (?!.* = )|Object\.|new |_\d+\b)/
const IMPORT = /^import (?:type )?([^;'=]+) from '([^']+)'/gm

/** @typedef {{ name: string, kind: string, line: number }} DeclaredName */

export class Symbols {
  /** @type {Map<string, DeclaredName>} by dotted name; of overloads the first */
  all = new Map()
  #owners = []
  #imports = new Map()
  #assigned

  /** @param {string} text */
  constructor(text) {
    this.#assigned = /^export = ([\w$]+)/m.exec(text)?.[1]
    const open = []
    text.split('\n').forEach((source, line) => {
      const [, indent, keyword, ...spellings] = NO_DECLARATION.test(source) ? [] : NAMED.exec(source) ?? []
      const own = spellings.find(Boolean)
      const depth = source.search(/\S/) + (/^ *[)\]}>]/.test(source) ? 1 : 0)
      while (depth >= 0 && open.at(-1)?.indent.length >= depth) open.pop()
      this.#owners.push(open.at(-1)?.name)
      if (own === undefined) return
      const name = this.#imported(open.length > 0 ? `${open.at(-1).name}.${own}` : own)
      const kind = /^(var|let|const)$/.test(keyword) ? 'variable' : keyword ?? 'member'
      if (!this.all.has(name)) this.all.set(name, { name, kind, line })
      open.push({ indent, name })
    })
    for (const [, clause, specifier] of text.matchAll(IMPORT)) this.#addImports(clause, specifier)
  }

  /** The members of what `export =` names are imported by their own names. */
  #imported(name) {
    return name.startsWith(`${this.#assigned}.`) ? name.slice(this.#assigned.length + 1) : name
  }

  #addImports(clause, specifier) {
    for (const item of clause.split(/[{},]/).map(text => text.trim()).filter(Boolean)) {
      const [name, local = name] = item.split(' as ')
      const path = name === '*' ? [] : [clause.startsWith(item) ? 'default' : name]
      this.#imports.set(local, { specifier, path })
    }
  }

  /**
   * Returns what a name that is used on a line refers to: a declaration here, or an import.
   * @param {string} used
   * @param {number} line
   * @returns {{ name: string, specifier?: string } | undefined}
   */
  resolve(used, line) {
    const scopes = this.#owners[line]?.split('.') ?? []
    for (let depth = scopes.length; depth >= 0; depth--) {
      const found = this.all.get(this.#imported([...scopes.slice(0, depth), used].join('.')))
      if (found && (found.kind !== 'member' || used.includes('.'))) return found.line === line ? undefined : found
    }
    const [first, ...rest] = used.split('.')
    const imported = this.#imports.get(first)
    return imported && { specifier: imported.specifier, name: [...imported.path, ...rest].join('.') }
  }
}
