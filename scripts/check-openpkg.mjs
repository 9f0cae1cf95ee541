#!/usr/bin/env node
// Holds OpenPkg documents against outside judges. tsc must agree with the verdicts on the sample
// values, to which DataTypesTest holds the schemas. The document of each typed corpus package must
// validate, and have the exports that TypeScript sees.
// Run it after `npm ci` and `mvn package`, with the packages to check or none for all.
// TEST_CLASS_PATH replaces the built classes.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'

const core = path.join(import.meta.dirname, '../api-snapshot-core')
const shared = path.join(import.meta.dirname, '../../shared')
const { expectedFile, install, readJson } = await import(pathToFileURL(path.join(shared, 'conformance/common.mjs')))
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-openpkg-'))
const faults = []

function checkSamples() {
  const text = fs.readFileSync(path.join(core, 'src/test/resources/openpkg/data-types.d.ts'), 'utf8')
  const samples = [...text.matchAll(/((?:^\/\/ (?:accepts|rejects) .*\n)+)export \w+ (\w+)/gm)].flatMap(([, lines, type]) =>
    [...lines.matchAll(/(accepts|rejects) (.*)/g)].flatMap(([, verdict, values]) =>
      JSON.parse(`[${values}]`).map(value => ({ type, verdict, json: JSON.stringify(value) }))))
  const file = path.join(work, 'samples.ts')
  fs.writeFileSync(path.join(work, 'data-types.d.ts'), text)
  fs.writeFileSync(file, samples.map(({ type, json }, i) => `export const v${i}: import('./data-types.js').${type} = ${json}\n`).join(''))
  const program = ts.createProgram([file], { strict: true, noEmit: true, types: [], lib: ['lib.es2022.d.ts'] })
  const rejected = new Set()
  for (const error of ts.getPreEmitDiagnostics(program)) {
    if (error.file && path.resolve(error.file.fileName) === file) rejected.add(error.file.getLineAndCharacterOfPosition(error.start).line)
    else faults.push(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
  }
  const wrong = samples.filter(({ verdict }, i) => rejected.has(i) !== (verdict === 'rejects'))
  faults.push(...wrong.map(({ type, verdict, json }) => `tsc does not agree that ${type} ${verdict} ${json}`))
  if (samples.length === 0) faults.push('found no sample values')
  console.log(`tsc agrees on ${samples.length - wrong.length} of ${samples.length} sample values`)
}

function checkCorpus() {
  const corpus = path.join(shared, 'conformance/corpus')
  const recorded = name => readJson(expectedFile(corpus, name)).types[name]?.import
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(readJson(path.join(corpus, 'package.json')).dependencies)
  const names = chosen.filter(name => fs.existsSync(expectedFile(corpus, name)) && recorded(name))
  const classPath = process.env.TEST_CLASS_PATH ?? [
    path.join(core, 'target/classes'),
    path.join(core, 'target/test-classes'),
    fs.readFileSync(path.join(core, 'target/test-class-path.txt'), 'utf8').trim(),
  ].join(path.delimiter)
  const { status } = spawnSync('java', [
    '-XX:+UseSerialGC', '-cp', classPath, 'dev.apisnapshot.internal.openpkg.CorpusDocuments',
    path.join(shared, 'outside/openpkg/openpkg.schema.json'), work, path.join(install(corpus), 'node_modules'), ...names,
  ], { stdio: 'inherit' })
  if (status !== 0) return faults.push('not all documents are valid')
  for (const name of names) {
    const written = new Set(readJson(path.join(work, `${name}.json`)).exports.map(it => it.name))
    const missing = recorded(name).filter(it => !written.has(it))
    if (missing.length > 0) faults.push(`${name} lacks ${missing.length} exports: ${missing.slice(0, 5)}`)
  }
  console.log(`${names.length} documents are valid`)
}

try {
  checkSamples()
  checkCorpus()
} finally {
  fs.rmSync(work, { recursive: true })
}
faults.forEach(fault => console.log(`FAIL ${fault}`))
process.exitCode = faults.length === 0 ? 0 : 1
