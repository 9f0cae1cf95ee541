#!/usr/bin/env node
// Lists the globals of TypeScript's libraries, so that any other unbound name can be reported as
// unresolved, and their default type arguments, so that a matching check need not read the libraries.
// Run it after `npm ci --prefix scripts`, when the typescript package has been updated.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const table = path.join(import.meta.dirname, '../../api-snapshot-core/src/main/resources/dev/apisnapshot/internal/syntax/library-globals.txt')
const libraries = path.dirname(ts.getDefaultLibFilePath({}))
const interfaces = new Set()
const values = new Set(['globalThis', 'undefined'])
const others = new Set()
const defaults = new Map()

/** Keeps the defaults that are one word and do not depend on another parameter. */
function noteDefaults({ name, typeParameters = [] }, file) {
  const isPlain = text => /^\w+$/.test(text) && !typeParameters.some(parameter => parameter.name.text === text)
  const words = typeParameters.map(parameter => parameter.default?.getText(file) ?? '').map(text => isPlain(text) ? text : '-')
  if (words.some(word => word !== '-')) defaults.set(name.text, words)
}

for (const name of fs.readdirSync(libraries).filter(name => /^lib\..*\.d\.ts$/.test(name))) {
  const file = ts.createSourceFile(name, fs.readFileSync(path.join(libraries, name), 'utf8'), ts.ScriptTarget.ESNext)
  const statements = ts.isExternalModule(file)
    ? file.statements.filter(ts.isModuleDeclaration).flatMap(block => block.body.statements)
    : file.statements
  for (const statement of statements) {
    if (ts.isVariableStatement(statement)) {
      statement.declarationList.declarations.forEach(variable => values.add(variable.name.text))
    } else if (statement.name) {
      (ts.isInterfaceDeclaration(statement) ? interfaces : others).add(statement.name.text)
      if (!ts.isFunctionDeclaration(statement)) noteDefaults(statement, file)
    }
  }
}

const names = [...new Set([...interfaces, ...values, ...others])].sort()
fs.mkdirSync(path.dirname(table), { recursive: true })
fs.writeFileSync(table, names.map(name => `${interfaces.has(name) && values.has(name) ? 'new ' : ''}${name}\n`).join(''))
fs.writeFileSync(path.join(path.dirname(table), 'library-defaults.txt'), [...defaults].map(line => `${line.flat().join(' ')}\n`).sort().join(''))
