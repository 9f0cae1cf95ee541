#!/usr/bin/env node
// Compares the built-ins that a package finds in the sandbox with those of Node.js 24, and the snapshots that JDKs write.
// Usage: API_SNAPSHOT='java ...' node scripts/checks/check-built-ins.mjs [JAVA_HOME...]
import { deepStrictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import process from 'node:process'
import { URL } from 'node:url'
import vm from 'node:vm'
import { listBuiltIns } from './built-ins/list.mjs'

/** What differs on purpose. */
const KNOWN = [
  // Node.js formats every stack through this hook. GraalJS does that itself, and calls one that a package sets.
  'Error.prepareStackTrace', 'Error.prepareStackTrace.prototype', 'Error.prepareStackTrace.prototype.constructor',
  // It is newer than Node's V8.
  'Intl.Locale.prototype.variants',
]

// `console` is a module of Node.js, whose shape comes from the generated tables.
const language = vm.runInNewContext('Object.getOwnPropertyNames(globalThis)').filter(name => name !== 'console')
const platform = Object.getOwnPropertyNames(globalThis).filter(name => !language.includes(name))
const expected = listBuiltIns(language)

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'built-ins-'))
process.on('exit', () => fs.rmSync(work, { recursive: true }))
const probe = path.join(work, 'probe')
fs.cpSync(new URL('built-ins', import.meta.url), probe, { recursive: true })
fs.writeFileSync(path.join(probe, 'package.json'), JSON.stringify({ name: 'probe', exports: './index.mjs' }))
// Only names reach a snapshot, so each finding is a key.
fs.writeFileSync(path.join(probe, 'index.mjs'), `
  import { listBuiltIns } from './list.mjs'
  const expected = ${JSON.stringify(expected)}
  const found = listBuiltIns(${JSON.stringify(language)})
  const known = ${JSON.stringify([...language, ...platform])}
  const lines = [
    ...Object.keys({ ...expected, ...found }).filter(path => expected[path] !== found[path])
      .map(path => path + ': ' + (expected[path] ?? 'absent') + ' in Node.js, ' + (found[path] ?? 'absent') + ' here'),
    ...known.filter(name => !(name in globalThis)).map(name => name + ': a global of Node.js only'),
    ...Object.getOwnPropertyNames(globalThis).filter(name => !known.includes(name)).map(name => name + ': a global here only'),
  ]
  export const differences = Object.fromEntries(lines.map(line => [line, true]))
  export { results } from './results.mjs'
`)

async function snapshotOn(jdk, index) {
  const output = path.join(work, `snapshots-${index}`)
  const env = { ...process.env, CI: '', PATH: jdk ? `${jdk}/bin${path.delimiter}${process.env.PATH}` : process.env.PATH }
  const [program, ...flags] = process.env.API_SNAPSHOT.split(' ')
  execFileSync(program, [...flags, probe, '--update', '--no-cache', '--output-dir', output], { env, stdio: 'inherit' })
  const file = path.join(output, fs.readdirSync(output, { recursive: true }).find(name => name.endsWith('.snapshot.js')))
  const text = fs.readFileSync(file, 'utf8')
  return { text, ...await import(`data:text/javascript,${encodeURIComponent(text)}`) }
}

const jdks = process.argv.length > 2 ? process.argv.slice(2) : ['']
const [first, ...others] = await Promise.all(jdks.map(snapshotOn))
for (const other of others) deepStrictEqual(other.text, first.text)

const { results } = await import('./built-ins/results.mjs')
deepStrictEqual(Object.keys(first.results).sort(), Object.keys(results).sort())

const differences = Object.keys(first.differences)
const pathOf = line => line.slice(0, line.indexOf(': '))
const faults = [
  ...differences.filter(line => !KNOWN.includes(pathOf(line))),
  ...KNOWN.filter(known => !differences.map(pathOf).includes(known)).map(known => `${known}: no longer differs`),
]
for (const fault of faults) console.error(fault)
console.log(`built-ins: ${Object.keys(expected).length} properties, ${differences.length} differ, ${faults.length} wrong; ${jdks.length} JDKs agree`)
process.exitCode = faults.length > 0 ? 1 : 0
