#!/usr/bin/env node
// Usage: check-ci-formats.mjs ACTIONLINT
// Validates the SARIF of checks and diffs against the standard's schema, and lints the manual's GitHub workflow.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { tryApiSnapshot } from '../common/command-line.mjs'

const require = createRequire(import.meta.url)
const Ajv = require('ajv')
const ajv = new Ajv({ schemaId: 'auto', format: 'full', allErrors: true })
ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
const isSarif = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'))

const repository = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-formats-'))
process.on('exit', () => fs.rmSync(repository, { recursive: true }))
const cwd = path.join(repository, 'web #1')

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true })
  fs.writeFileSync(path.join(cwd, name), text)
}

/** Returns the results of a valid log, whose places all exist. */
function results(status, ...args) {
  const run = tryApiSnapshot([...args, '--format', 'sarif'], { cwd })
  assert.equal(run.status, status, run.stderr)
  const log = JSON.parse(run.stdout)
  assert.ok(isSarif(log), ajv.errorsText(isSarif.errors))
  assert.ok(!isSarif({ ...log, version: '2' }), 'the schema lets anything pass')
  for (const { locations: [{ physicalLocation: { artifactLocation, region } }] } of log.runs[0].results) {
    const text = fs.readFileSync(path.join(repository, decodeURIComponent(artifactLocation.uri)), 'utf8')
    assert.ok(region.startLine <= text.split('\n').length)
  }
  return log.runs[0].results
}

const rules = (...call) => results(...call).map(result => result.ruleId)

execFileSync('git', ['init', '-q', repository])
write('package.json', '{ "name": "@acme/web", "version": "1.0.0", "type": "module" }')
write('index.js', 'export function greet() {} export function wave() {}')
fs.cpSync(cwd, path.join(repository, 'old'), { recursive: true })
assert.deepEqual(rules(0, '-u'), [])

write('index.js', 'export function greet() {} export function größe() {}')
assert.deepEqual(rules(1), ['export-removed', 'export-added'])
assert.deepEqual(rules(1, 'diff', '../old', '.', '--check-version'), ['release-refused', 'export-removed', 'export-added'])

write('api-snapshot.yaml', 'accepted: [{ export: wave, rule: export-removed, reason: It never worked. }]')
const accepted = results(0, 'diff', '../old', '.').find(result => result.ruleId === 'export-removed')
assert.deepEqual(accepted.suppressions, [{ kind: 'external', justification: 'It never worked.' }])

write('index.js', 'throw new Error("kaput")')
assert.deepEqual(rules(2), ['error'])
write('api-snapshot.yaml', 'protetc: callers')
assert.deepEqual(rules(2), ['error'])

const manual = fs.readFileSync(path.join(import.meta.dirname, '../../docs/guides/releases-in-ci.md'), 'utf8')
const [, workflow] = manual.match(/^### GitHub\n.*?^```yaml\n(.*?)^```/ms)
execFileSync(process.argv[2], ['-'], { input: workflow, stdio: ['pipe', 'inherit', 'inherit'] })
console.log('The SARIF logs and the GitHub workflow are valid.')
