#!/usr/bin/env node
// Records the names, inheritance and members of the browser's globals from TypeScript's lib.dom.d.ts.
// Usage: node scripts/generators/generate-browser-tables.mjs PATH/TO/node_modules/typescript
// environment/browser/interfaces.js reads the tables and describes their format.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import process from 'node:process'
import { URL } from 'node:url'

if (!process.argv[2]) throw new Error('Name the folder of the typescript package.')
const OUTPUT = new URL('../../api-snapshot-core/src/main/resources/dev/apisnapshot/internal/runtime/environment/tables/', import.meta.url)
const typescript = path.resolve(process.argv[2])
const ts = createRequire(import.meta.url)(typescript)
const { statements } = ts.createSourceFile('dom.d.ts', fs.readFileSync(path.join(typescript, 'lib/lib.dom.d.ts'), 'utf8'), ts.ScriptTarget.Latest, true)

const interfaces = Map.groupBy(statements.filter(ts.isInterfaceDeclaration), node => node.name.text)
const aliases = new Map(statements.filter(ts.isTypeAliasDeclaration).map(node => [node.name.text, node.type]))
const variables = statements.filter(ts.isVariableStatement).flatMap(node => node.declarationList.declarations)
const classes = new Map(variables.filter(node => node.type.members?.some(member => member.name?.text === 'prototype')).map(node => [node.name.text, node.type.members]))

/** What a member of this type holds while nothing has happened on the page. */
function restingValue(type) {
  if (!type) return '?'
  if (ts.isUnionTypeNode(type)) return type.types.some(part => /^(null|undefined)$/.test(part.getText())) ? 'null' : restingValue(type.types[0])
  if (ts.isIntersectionTypeNode(type)) return restingValue(type.types[0])
  if (ts.isLiteralTypeNode(type)) return /^-?\d/.test(type.getText()) ? String(Number(type.getText())) : ts.isStringLiteral(type.literal) ? 'string' : 'null'
  const text = type.getText()
  const name = /^\w*/.exec(text)[0].replace(/^(NodeList|HTMLCollection)Of$/, '$1')
  if (text.endsWith('[]') || name === 'ReadonlyArray') return 'array'
  if (classes.has(name)) return name
  if (aliases.has(name)) return restingValue(aliases.get(name))
  return { string: 'string', number: '0', boolean: 'false', void: 'void', undefined: 'void', any: 'null', Promise: 'promise' }[name] ?? '?'
}

const lengthOf = signature => signature.parameters.filter(parameter => !parameter.questionToken && !parameter.dotDotDotToken).length

function describeMembers(nodes) {
  const members = new Map()
  for (const node of nodes.filter(node => node.name && ts.isIdentifier(node.name) && node.name.text !== 'prototype' && !ts.isSetAccessor(node))) {
    const isMethod = ts.isMethodSignature(node) || ts.isFunctionDeclaration(node)
    const length = isMethod ? `(${lengthOf(node)})` : ''
    if (!members.has(node.name.text)) members.set(node.name.text, `${node.name.text}${length}:${restingValue(node.type)}`)
  }
  return [...members.values()].join(' ')
}

const parentsOf = name => (interfaces.get(name) ?? []).flatMap(node => node.heritageClauses?.[0].types ?? [])
  .map(type => type.expression.text === 'Omit' ? type.typeArguments[0].getText() : type.expression.text)
const baseOf = name => parentsOf(name).find(parent => classes.has(parent)) ?? parentsOf(name).find(parent => parent === 'Error') ?? null
const withMixins = name => [...(interfaces.get(name) ?? []).flatMap(node => node.members), ...parentsOf(name).filter(parent => !classes.has(parent)).flatMap(withMixins)]

function describeClass(name) {
  const inherited = new Set()
  for (let base = baseOf(name); base; base = baseOf(base)) for (const member of withMixins(base)) inherited.add(member.name?.getText())
  const constructors = classes.get(name).filter(ts.isConstructSignatureDeclaration)
  const length = Math.min(...constructors.map(lengthOf), 9) % 9
  return [baseOf(name), length, describeMembers(withMixins(name).filter(member => !inherited.has(member.name?.getText()))), describeMembers(classes.get(name))]
}

const namespaces = statements.filter(node => ts.isModuleDeclaration(node) && node.name.text !== 'WebAssembly')
const others = [...variables.filter(node => !classes.has(node.name.text)), ...statements.filter(ts.isFunctionDeclaration)].filter(node => node.name.text !== 'toString')
const tags = ['HTMLElementTagNameMap', 'HTMLElementDeprecatedTagNameMap', 'SVGElementTagNameMap']
  .map(name => Object.fromEntries(withMixins(name).map(member => [member.name.text, member.type.getText()])))

const lines = object => `{\n${Object.entries(object).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`).join(',\n')}\n}\n`
const write = (name, table) => fs.writeFileSync(new URL(name, OUTPUT), lines(table))
write('browser-interfaces.json', Object.fromEntries([...classes.keys()].map(name => [name, describeClass(name)])))
write('browser-tags.json', { html: { ...tags[0], ...tags[1] }, svg: tags[2] })
write('browser-globals.json', {
  interfaces: [...classes.keys()].join(' '),
  members: describeMembers(others),
  namespaces: Object.fromEntries(namespaces.map(node => [node.name.text, describeMembers(node.body.statements)])),
})
