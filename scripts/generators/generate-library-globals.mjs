#!/usr/bin/env node
// Lists the globals of TypeScript's libraries, so that any other unbound name can be reported as
// unresolved. Run it after `npm ci`, when the typescript package has been updated.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const table = path.join(import.meta.dirname, '../../api-snapshot-core/src/main/resources/dev/apisnapshot/internal/syntax/library-globals.txt')
const libraries = path.dirname(ts.getDefaultLibFilePath({}))
const interfaces = new Set()
const values = new Set(['globalThis', 'undefined'])
const others = new Set()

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
    }
  }
}

const names = [...new Set([...interfaces, ...values, ...others])].sort()
fs.mkdirSync(path.dirname(table), { recursive: true })
fs.writeFileSync(table, names.map(name => `${interfaces.has(name) && values.has(name) ? 'new ' : ''}${name}\n`).join(''))
