#!/usr/bin/env node
// Changes one reachable type at a time in copies of real packages, and expects the command line to report drift each time.
// Usage, from the project's root after `mvn package`:
//   node scripts/checks/mutate-corpus.mjs CORPUS [--count 300] [--seed 1] [PACKAGE...]
// CORPUS is a folder with the packages as its installed dependencies, and with typescript and pkg-entry-points.
// API_SNAPSHOT="command" replaces the built jar. The exit status is 0 only if every change is seen.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { tryApiSnapshot } from '../common/command-line.mjs'
import { isReplaceable, replacementFor } from './mutation/mutants.mjs'
import { reachableTypes } from './mutation/reachable.mjs'

const { values, positionals: [corpusArgument, ...chosen] } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '300' }, seed: { type: 'string', default: '1' } },
})
if (!corpusArgument || !/^[1-9]\d*$/.test(values.count)) {
  console.error('Usage: node scripts/checks/mutate-corpus.mjs CORPUS [--count 300] [--seed 1] [PACKAGE...]')
  process.exit(2)
}
const readJson = file => JSON.parse(fs.readFileSync(file, 'utf8'))
const corpus = fs.realpathSync(corpusArgument)
const requireFromCorpus = createRequire(path.join(corpus, 'package.json'))
const ts = requireFromCorpus('typescript')
const { getPackageEntryPointsSync } = requireFromCorpus('pkg-entry-points')

let draws = 0
const pick = choices => choices[createHash('sha256').update(`${values.seed} ${draws++}`).digest().readUInt32BE() % choices.length]

/** The specifiers of a package's entries. Without `exports` there is only one. */
function specifiersOf(name, root) {
  const imported = name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '')
  const subpaths = readJson(path.join(root, 'package.json')).exports ? Object.keys(getPackageEntryPointsSync(root)) : ['.']
  return subpaths.map(subpath => imported + subpath.slice(1))
}

function survey(name, work) {
  const root = path.join(corpus, 'node_modules', name)
  const places = reachableTypes(ts, root, specifiersOf(name, root)).filter(node => isReplaceable(ts, node))
  // Each copy has a node_modules of its own, so that it finds itself by name and no other copy finds it.
  return { name, root, places, copy: path.join(work, encodeURIComponent(name), 'node_modules', name) }
}

/** Draws a place that has not been drawn yet, and returns its file with a note before it, and with another type in it. */
function drawMutant(subject) {
  const node = pick(subject.places)
  subject.places = subject.places.filter(other => other !== node)
  const source = node.getSourceFile()
  const file = path.relative(subject.root, source.fileName)
  const replacement = replacementFor(ts, node, pick)
  const withType = type => source.text.slice(0, node.getStart()) + type + source.text.slice(node.end)
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
  const brief = text => text.replace(/\s+/g, ' ').slice(0, 60)
  return {
    subject,
    file,
    changed: withType(replacement),
    unchanged: withType(`/* the same type */ ${node.getText()}`),
    label: `${subject.name}/${file}:${line + 1}:${character + 1}: ${brief(node.getText())} -> ${brief(replacement)}`,
  }
}

/** The packages take turns, so that a large one does not crowd out the others. One round is one JVM. */
function drawRounds(subjects, count) {
  const rounds = []
  for (let left = count; left > 0; left -= rounds.at(-1).length) {
    const open = subjects.filter(({ places }) => places.length)
    if (open.length === 0) throw new Error(`The packages have only ${count - left} reachable types; lower --count.`)
    rounds.push(open.slice(0, left).map(drawMutant))
  }
  return rounds
}

/** Runs the command line on the copies and returns its result for each. */
function check(subjects, work, ...flags) {
  const env = { ...process.env, CI: undefined, UPDATE_SNAPSHOT: undefined }
  const options = ['--surfaces', 'types', '--no-cache', '--json', '--output-dir', path.join(work, 'snapshots/{package}'), ...flags]
  const run = tryApiSnapshot([...subjects.map(({ copy }) => copy), ...options], { env })
  if (!run.stdout?.startsWith('{')) throw new Error(`The command line gave no report: ${run.error ?? run.stderr}`)
  const { packages } = JSON.parse(run.stdout)
  return subjects.map(({ name }) => packages.find(result => result.name === name) ?? { status: 'no result' })
}

/** Checks each copy with one version of its mutant's file in place, and returns how many have the expected status. */
function tryRound(mutants, version, expected, work) {
  for (const mutant of mutants) fs.writeFileSync(path.join(mutant.subject.copy, mutant.file), mutant[version])
  const results = check(mutants.map(({ subject }) => subject), work)
  for (const { subject, file } of mutants) fs.copyFileSync(path.join(subject.root, file), path.join(subject.copy, file))
  results.forEach(({ status, errors }, index) => {
    if (status === expected) return
    const place = version === 'changed' ? mutants[index].label : `${mutants[index].subject.name} with only a comment added`
    console.log(`${status}, not ${expected}: ${place}${errors?.length ? `\n  ${errors[0].message}` : ''}`)
  })
  return results.filter(({ status }) => status === expected).length
}

const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-mutants-')))
try {
  const count = Number(values.count)
  const names = chosen.length ? chosen : Object.keys(readJson(path.join(corpus, 'package.json')).dependencies)
  const subjects = names.map(name => survey(name, work)).filter(({ places }) => places.length)
  console.log(`${subjects.reduce((sum, { places }) => sum + places.length, 0)} reachable types in ${subjects.length} packages`)
  const rounds = drawRounds(subjects, count)

  fs.symlinkSync(path.join(corpus, 'node_modules'), path.join(work, 'node_modules'), 'junction')
  for (const { root, copy } of subjects) fs.cpSync(root, copy, { recursive: true, dereference: true })
  check(subjects, work, '--update-snapshot')

  // Without this control, a product that always reports drift would pass.
  const quiet = tryRound(rounds[0], 'unchanged', 'match', work)
  const seen = rounds.reduce((sum, mutants) => sum + tryRound(mutants, 'changed', 'drift', work), 0)
  console.log(`controls: ${quiet}/${rounds[0].length} match; changed types: ${seen}/${count} drift`)
  process.exitCode = quiet === rounds[0].length && seen === count ? 0 : 1
} finally {
  fs.rmSync(work, { recursive: true, force: true })
}
