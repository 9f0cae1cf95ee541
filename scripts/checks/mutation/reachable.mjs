// Finds the types that a consumer of a package can see. Only the TypeScript compiler decides that, never the product.
import path from 'node:path'

/**
 * Returns the type nodes in the package's own files that its entries reach, in source order.
 * @param {typeof import('typescript')} ts
 * @param {string} root the package's folder, inside a node_modules folder
 * @param {string[]} specifiers the entries, as a consumer imports them
 * @returns {import('typescript').TypeNode[]}
 */
export function reachableTypes(ts, root, specifiers) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, noLib: true, types: [] }
  const isOwn = file => !/^\.\.|node_modules/.test(path.relative(root, file))
  const consumer = path.join(root, '../consumer.ts')
  const entries = specifiers
    .flatMap(specifier => [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS]
      .map(mode => ts.resolveModuleName(specifier, consumer, options, ts.sys, undefined, undefined, mode).resolvedModule))
    .map(resolved => resolved?.resolvedFileName)
    .filter(file => file && /\.d\.[cm]?ts$/.test(file) && isOwn(file))
  const program = ts.createProgram([...new Set(entries)], options)
  const walk = new Walk(ts, program.getTypeChecker(), isOwn)
  for (const entry of program.getRootFileNames()) walk.reachName(program.getSourceFile(entry), walk.everything)
  for (const file of program.getSourceFiles().filter(({ fileName }) => isOwn(fileName))) walk.reachEffects(file)
  const fileOf = node => node.getSourceFile().fileName
  return walk.finish().sort((a, b) => Number(fileOf(a) > fileOf(b)) - Number(fileOf(a) < fileOf(b)) || a.pos - b.pos || a.end - b.end)
}

/** Follows names to their symbols. A name is used as a type or as a value, and reaches only that side of its symbol. */
class Walk {
  #types = new Set()
  #seen = new Map()
  #pending = []

  constructor(ts, checker, isOwn) {
    Object.assign(this, { ts, checker, isOwn })
    this.asType = ['type']
    this.asValue = ['value']
    this.everything = ['type', 'value']
  }

  reachName(name, sides) {
    this.#reach(this.checker.getSymbolAtLocation(name), sides)
  }

  /** Reaches what a file declares for everyone: globals, and what it adds to modules named from outside. */
  reachEffects(file) {
    const { ts } = this
    for (const statement of file.statements) {
      if (ts.isModuleDeclaration(statement) && ts.isStringLiteral(statement.name)) {
        if (!/^[.#]/.test(statement.name.text)) this.reachName(statement.name, this.everything)
      } else if (statement.flags & ts.NodeFlags.GlobalAugmentation) {
        statement.body.statements.forEach(global => this.#reachDeclared(global))
      } else if (!ts.isExternalModule(file)) {
        this.#reachDeclared(statement)
      }
    }
  }

  finish() {
    while (this.#pending.length) this.#visitSymbol(...this.#pending.pop())
    return [...this.#types]
  }

  #reachDeclared(statement) {
    for (const { name } of statement.declarationList?.declarations ?? [statement]) {
      if (name) this.reachName(name, this.everything)
    }
  }

  #reach(symbol, sides) {
    if (!symbol) return
    const seen = this.#seen.get(symbol) ?? []
    const fresh = sides.filter(side => !seen.includes(side))
    if (fresh.length === 0) return
    this.#seen.set(symbol, [...seen, ...fresh])
    this.#pending.push([symbol, [...seen, ...fresh]])
  }

  #visitSymbol(symbol, sides) {
    const { ts, checker } = this
    if (symbol.flags & ts.SymbolFlags.Alias) this.#reach(checker.getAliasedSymbol(symbol), sides)
    const own = (symbol.declarations ?? []).filter(declaration => this.isOwn(declaration.getSourceFile().fileName))
    if (own.length && symbol.flags & ts.SymbolFlags.Module && sides.includes('value')) {
      // An exported namespace shows all that it exports; `typeof namespace` shows only its values.
      const isOwnMember = member => !member.declarations?.some(declaration => ts.isClassElement(declaration))
      for (const member of checker.getExportsOfModule(symbol).filter(isOwnMember)) this.#reach(member, sides)
      this.#reach(symbol.exports?.get('export='), sides)
    }
    for (const declaration of own) this.#visitDeclaration(declaration, sides)
  }

  #visitDeclaration(node, sides) {
    const { ts } = this
    if (ts.isClassDeclaration(node)) {
      // The value of a class shows its instances too, but its type shows neither statics nor constructors.
      const isStaticSide = child => ts.isConstructorDeclaration(child) || this.#has(child, ts.ModifierFlags.Static)
      ts.forEachChild(node, (child) => {
        if (sides.includes('value') || !isStaticSide(child)) this.#visit(child)
      })
    } else if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) {
      if (sides.includes('type')) this.#visit(node)
    } else if (ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isClassElement(node) || ts.isTypeElement(node)) {
      if (sides.includes('value')) this.#visit(node)
    }
  }

  #visit(node) {
    const { ts } = this
    if (this.#has(node, ts.ModifierFlags.Private) || (node.name && ts.isPrivateIdentifier(node.name))) return
    if (ts.isTypeNode(node)) this.#types.add(node)
    if (ts.isTypeReferenceNode(node)) this.reachName(node.typeName, this.asType)
    else if (ts.isTypeQueryNode(node)) this.reachName(node.exprName, this.asValue)
    else if (ts.isImportTypeNode(node)) this.reachName(node.qualifier ?? node.argument.literal, node.isTypeOf ? this.asValue : this.asType)
    else if (ts.isComputedPropertyName(node)) this.reachName(node.expression, this.asValue)
    else if (ts.isExpressionWithTypeArguments(node)) this.reachName(node.expression, this.#extendsClass(node) ? this.asValue : this.asType)
    ts.forEachChild(node, child => this.#visit(child))
  }

  #extendsClass(base) {
    return base.parent.token === this.ts.SyntaxKind.ExtendsKeyword && this.ts.isClassDeclaration(base.parent.parent)
  }

  #has(node, modifier) {
    return this.ts.isClassElement(node) && (this.ts.getCombinedModifierFlags(node) & modifier) !== 0
  }
}
