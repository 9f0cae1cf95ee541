// Points the imports of an output at other outputs, however the source spelled them.
const { folderOf } = require('./project.js')

const DECLARATION = /\.d\.([cm]?)ts$/
const IMPORT_CALL = /\brequire\b|\bimport\s*[(/.]/

function relativePath(importer, target) {
  const from = folderOf(importer).split('/')
  const to = target.split('/')
  while (from.length > 0 && from[0] === to[0]) {
    from.shift()
    to.shift()
  }
  return ('../'.repeat(from.length) || './') + to.join('/')
}

function isSpecifier(ts, node, parent, grandparent) {
  if (ts.isCallExpression(parent)) {
    const callee = parent.expression
    return parent.arguments[0] === node && (callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require'))
  }
  return parent.moduleSpecifier === node || ts.isExternalModuleReference(parent) || ts.isModuleDeclaration(parent)
    || (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(grandparent) && grandparent.argument === parent)
}

function rewrite(project, { source, declarations, esm }, specifier, parent, reach) {
  const file = project.resolve(specifier, source)
  const isRelative = specifier.startsWith('.')
  // Built declarations name a sibling package as the source does, even if `paths` leads to its sources.
  if (file === undefined || (declarations && !isRelative && !file.startsWith(`${project.root}/`))) return specifier
  if (DECLARATION.test(file)) return relativePath(source, file.replace(DECLARATION, '.$1js'))
  if (/\.d\.[^./]+\.ts$/.test(file)) return specifier
  const isPlainImport = esm && !declarations && parent.moduleSpecifier && !parent.attributes && !parent.assertClause
  if (file.endsWith('.json') && !isPlainImport) return relativePath(source, file)
  const format = /\.([cm])[jt]s$/.exec(file)?.[1] ?? (esm ? 'm' : 'c')
  reach(`${file}.${declarations ? `d.${format}ts` : `${format}js`}`)
  return relativePath(source, `${file}.${format}js`)
}

/**
 * @param {import('./project.js').Project} project
 * @param {{ source: string, declarations: boolean, esm: boolean }} output
 * @param {(output: string) => void} reach hears of each output that this one imports
 * @returns {Function} a transformer
 */
exports.rewriter = (project, output, reach) => context => {
  const { ts, options } = project
  const hasHashAlias = Object.keys(options.paths ?? {}).some(alias => alias.startsWith('#'))
  // Functions are most of a script, and hold a specifier only where the source has such a call.
  const skipsFunctions = !output.declarations && !IMPORT_CALL.test(project.host.readFile(output.source))
  const visit = (node, parent, grandparent) => {
    if (skipsFunctions && ts.isFunctionLike(node)) return node
    if (!ts.isStringLiteralLike(node)) return ts.visitEachChild(node, child => visit(child, node, parent), context)
    if (!isSpecifier(ts, node, parent, grandparent)) return node
    const specifier = rewrite(project, output, node.text, parent, reach)
    // What the `imports` of package.json give may depend on the loader.
    const stays = specifier === node.text || (node.text.startsWith('#') && !hasHashAlias)
    return stays ? node : ts.setTextRange(context.factory.createStringLiteral(specifier), node)
  }
  return file => visit(file)
}
