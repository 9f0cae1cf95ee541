#!/usr/bin/env node
// Copies a corpus and mends one kind of recording in the copy, for `check-corpus.mjs --corpus`.
// Where a CommonJS file says `module.exports = require('./esm.js')`, the recorder lists what
// `import()` of that file gives: `default` and `module.exports`. The entry is recorded for `require`,
// which gives the ES module's own names. This asks Node.js for those.
// Usage (Node.js 24): node scripts/correct-recordings.mjs CORPUS INSTALLED COPY
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { types } from 'node:util'

const [corpus, installed, copy] = process.argv.slice(2).map(folder => path.resolve(folder))
const require = createRequire(path.join(installed, 'package.json'))

/** @returns {Record<string, string> | undefined} what `require` gives, if that is a namespace */
function namespaceRequiredBy(specifier) {
  const value = require(specifier)
  if (!types.isModuleNamespaceObject(value)) return undefined
  return Object.fromEntries(Object.keys(value).filter(name => name !== '__esModule').map(name => [name, typeof value[name]]))
}

fs.mkdirSync(path.join(copy, 'expected'), { recursive: true })
for (const file of ['package.json', 'package-lock.json']) fs.writeFileSync(path.join(copy, file), fs.readFileSync(path.join(corpus, file)))
for (const file of fs.readdirSync(path.join(corpus, 'expected'))) {
  const recording = JSON.parse(fs.readFileSync(path.join(corpus, 'expected', file), 'utf8'))
  for (const [specifier, seen] of Object.entries(recording.runtime)) {
    const suspect = seen.require?.['module.exports'] === 'object'
    const names = suspect && namespaceRequiredBy(specifier)
    if (names && Object.keys(names).join() !== Object.keys(seen.require).join()) {
      console.log(`${specifier}: recorded ${Object.keys(seen.require).length} names, require() gives ${Object.keys(names).length}`)
      seen.require = names
    }
  }
  fs.writeFileSync(path.join(copy, 'expected', file), JSON.stringify(recording))
}
