#!/usr/bin/env node
// Holds OpenPkg documents against outside judges. tsc must agree with the verdicts on the sample
// values, to which DataTypesTest holds the schemas. The document of each typed corpus package must
// validate, and have the exports that TypeScript sees. Runtime schemas must be those of Node.js.
// Run it after `npm ci --prefix scripts` and `mvn package`, with the packages to check or none for all.
// TEST_CLASS_PATH replaces the built classes.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import ts from 'typescript'

const core = path.join(import.meta.dirname, '../../api-snapshot-core')
const shared = path.join(import.meta.dirname, '../../../shared')
const { expectedFile, install, readJson } = await import(pathToFileURL(path.join(shared, 'conformance/common.mjs')))
const dataTypes = path.join(core, 'src/test/resources/openpkg/data-types.d.ts')
// Below scripts/, where imports find its node_modules.
const target = path.join(import.meta.dirname, '../target')
fs.mkdirSync(target, { recursive: true })
const work = fs.mkdtempSync(path.join(target, 'openpkg-'))
const faults = []

function checkSamples() {
  const text = fs.readFileSync(dataTypes, 'utf8')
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

function corpusJobs() {
  const corpus = path.join(shared, 'conformance/corpus')
  const recorded = name => readJson(expectedFile(corpus, name)).types[name]?.import
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(readJson(path.join(corpus, 'package.json')).dependencies)
  return chosen.filter(name => fs.existsSync(expectedFile(corpus, name)) && recorded(name)).map(name => ({
    name,
    input: path.join(install(corpus), 'node_modules', name),
    judge: ({ exports }) => recorded(name).filter(id => !exports.some(it => it.name === id)).map(id => `lacks ${id}`),
  }))
}

function inNode(value) {
  const spelledOut = (key, it) => key === 'additionalProperties' && typeof it === 'boolean' ? (it ? {} : { not: {} }) : it
  try {
    return JSON.parse(JSON.stringify(value['~standard'] ? value['~standard'].jsonSchema.output({ target: 'draft-2020-12' }) : value), spelledOut)
  } catch {
    return {}
  }
}

async function runtimeJob(library) {
  const script = path.join(work, library, 'index.js')
  fs.cpSync(path.join(import.meta.dirname, 'schema-package', `${library}.js`), script)
  fs.writeFileSync(path.join(work, library, 'package.json'), JSON.stringify({ name: library + '-user', type: 'module' }))
  const exported = Object.entries(await import(pathToFileURL(script))).filter(([name]) => name !== 'notASchema')
  fs.writeFileSync(path.join(work, library, 'index.d.ts'), exported.map(([name]) => `export const ${name}: unknown\n`).join(''))
  const isSame = (actual, expected) => {
    const added = Object.fromEntries(['$id', 'x-ts-type'].filter(key => key in actual).map(key => [key, actual[key]]))
    return isDeepStrictEqual(actual, { ...added, ...expected })
  }
  return {
    name: `${library} at run time`,
    input: path.dirname(script),
    options: { runtime: true },
    judge: ({ exports }) => exported
      .filter(([name, value]) => !isSame(exports.find(it => it.id === name).schema, inNode(value)))
      .map(([name]) => `${name} is not what Node.js gives`),
  }
}

function checkDocuments(wanted) {
  const jobs = wanted.map((job, i) => ({ ...job, output: path.join(work, `${i}.json`) }))
  fs.writeFileSync(path.join(work, 'jobs.json'), JSON.stringify(jobs))
  const classPath = process.env.TEST_CLASS_PATH ?? [
    path.join(core, 'target/classes'),
    path.join(core, 'target/test-classes'),
    fs.readFileSync(path.join(core, 'target/test-class-path.txt'), 'utf8').trim(),
  ].join(path.delimiter)
  const { status } = spawnSync('java', [
    '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', classPath, 'dev.apisnapshot.internal.openpkg.ValidateDocuments',
    path.join(shared, 'outside/openpkg/openpkg.schema.json'), path.join(work, 'jobs.json'),
  ], { stdio: 'inherit' })
  if (status !== 0) return faults.push('not all documents are valid')
  faults.push(...jobs.flatMap(({ name, output, judge }) => judge?.(readJson(output)).map(fault => `${name}: ${fault}`) ?? []))
  console.log(`${jobs.length} documents are valid`)
}

try {
  checkSamples()
  checkDocuments([
    ...await Promise.all(['arktype', 'typebox', 'valibot', 'zod'].map(runtimeJob)),
    ...['draft-2020-12', 'draft-07', 'openapi-3.0'].map(schemaTarget => ({ name: schemaTarget, input: dataTypes, options: { schemaTarget } })),
    ...corpusJobs(),
  ])
} finally {
  fs.rmSync(work, { recursive: true })
}
faults.forEach(fault => console.log(`FAIL ${fault}`))
process.exitCode = faults.length === 0 ? 0 : 1
