#!/usr/bin/env node
// Runs Prettier over stored snapshots, which must still match. check-prettier.mjs CORPUS
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { format } from 'prettier'
import { apiSnapshot } from '../common/command-line.mjs'

const PUBLISHED = ['commander', 'yaml', 'immer', 'axios', 'lodash', 'moment', 'redux', 'semver', 'marked', '@types/express']
const STYLES = [
  {},
  { semi: false, singleQuote: true, useTabs: true, printWidth: 40, trailingComma: 'none', endOfLine: 'crlf', quoteProps: 'consistent' },
]
const formats = path.join(import.meta.dirname, '../../api-snapshot-core/src/test/resources/formats/1')
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-prettier-'))

function flagsOf(set) {
  const file = path.join(formats, set, 'options.properties')
  return (fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().split('\n') : [])
    .map(line => '--' + line.replace(/[A-Z]/g, letter => '-' + letter.toLowerCase()).replace(/(.*)=false/, 'no-$1'))
}

// Each call starts a JVM, so of the sets that differ only in memberDepth none is taken.
const calls = [
  PUBLISHED.map(name => path.join(process.argv[2], 'node_modules', name)),
  ...fs.readdirSync(formats).filter(set => !set.includes('depth')).map(set => [path.join(formats, set, 'pkg'), ...flagsOf(set)]),
]
let [changed, failed] = [0, 0]
for (const [index, args] of calls.entries()) {
  const out = path.join(work, String(index))
  const call = [...args, '--output-dir', out, '--json', '--no-cache']
  apiSnapshot([...call, '-u'])
  const files = fs.readdirSync(out, { recursive: true }).map(name => path.join(out, name)).filter(file => fs.statSync(file).isFile())
  const written = files.map(file => fs.readFileSync(file, 'utf8'))
  for (const style of STYLES) {
    for (const [at, file] of files.entries()) {
      const formatted = await format(written[at], { ...style, filepath: file })
      if (formatted !== written[at]) changed++
      fs.writeFileSync(file, formatted)
    }
    try {
      apiSnapshot(call)
    } catch (drift) {
      failed++
      console.log(args[0], style, drift.stdout)
    }
  }
}
assert.ok(changed > 0)
assert.equal(failed, 0, `the snapshots are in ${work}`)
fs.rmSync(work, { recursive: true })
console.log(`${changed} snapshots that Prettier had changed still match`)
