// Lets the last release write snapshots of the corpus and of each toolchain's base, and checks them with this build under CI.
// Each must match, and stay as it was written.
// Usage: node scripts/checks/check-released-snapshots.mjs CONFORMANCE INSTALLED_CORPUS RELEASE_JAR [PACKAGE|TOOLCHAIN...]
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { tryApiSnapshot } from '../common/command-line.mjs'

const [conformance, installed, releaseJar] = process.argv.slice(2, 5).map(argument => path.resolve(argument))
const only = process.argv.slice(5)
const isWanted = name => !only.length || only.includes(name)
const readJson = file => JSON.parse(fs.readFileSync(path.join(conformance, file), 'utf8'))
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-released-'))

/** Packages with the same flags share a run, since starting the engine costs more than most of them. */
function corpusRuns() {
  const { dependencies, exclude = {} } = readJson('corpus/package.json')
  const flagsOf = name => (exclude[name] ?? []).flatMap(glob => ['--exclude', glob])
  const groups = Map.groupBy(Object.keys(dependencies).filter(isWanted), name => flagsOf(name).join(' '))
  return [...groups.values()].map((names, index) => ({
    name: `corpus/${index + 1}`, cwd: installed, packages: names.map(name => `./node_modules/${name}`), flags: flagsOf(names[0]),
  }))
}

function toolchainRuns() {
  execFileSync('tar', ['-xf', path.join(conformance, 'toolchains/outputs.tar.xz'), '-C', work])
  const builds = new Set(readJson('toolchains/steps.json').map(({ build }) => build))
  return [...builds].filter(build => isWanted(build.split('/')[0])).map(build => ({
    name: build,
    cwd: path.join(work, build),
    packages: ['./base'],
    flags: fs.existsSync(path.join(work, build, 'base/package.json')) ? [] : ['--entries', '.=main.js'],
  }))
}

function filesIn(folder) {
  const files = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile())
  return new Map(files.map(entry => path.join(entry.parentPath, entry.name)).map(file => [file, fs.readFileSync(file, 'utf8')]))
}

/** Some entries of the corpus load in no release, as those for Deno. Only they may be errors. */
function faultOf(result, written) {
  const unloadable = written.errors.map(({ entry }) => entry).filter(entry => entry !== null)
  const [unwanted] = [...result.errors.filter(({ entry }) => !unloadable.includes(entry)), ...result.changes]
  if (unwanted) return `${result.name}: ${unwanted.message}`
  return result.status === (result.errors.length ? 'error' : 'match') ? '' : `${result.name}: the status is ${result.status}`
}

/** @returns {string[]} what is wrong */
function faultsOf({ name, cwd, packages, flags }) {
  const stored = path.join(work, 'snapshots', name)
  const args = [...packages, ...flags, '--json', '--no-cache', '--output-dir', path.join(stored, '{package}')]
  const env = { ...process.env, CI: undefined, UPDATE_SNAPSHOT: undefined }

  const update = spawnSync('java', ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-jar', releaseJar, ...args, '--update'],
    { cwd, env, encoding: 'utf8', maxBuffer: 1 << 30 })
  if (!update.stdout || !fs.existsSync(stored)) return [`the release wrote no snapshots: ${update.error ?? update.stdout + update.stderr}`]
  const written = JSON.parse(update.stdout).packages
  const before = filesIn(stored)

  const check = tryApiSnapshot(args, { cwd, env: { ...env, CI: 'true' } })
  if (!check.stdout) return [`the check gave no result: ${check.error ?? check.stderr}`]
  const results = JSON.parse(check.stdout).packages
  if (results.length !== packages.length) return [`${results.length} results for ${packages.length} packages`]
  const faults = results.map((result, index) => faultOf(result, written[index])).filter(Boolean)
  if (!isDeepStrictEqual(filesIn(stored), before)) faults.push('the check changed the snapshots')
  if (!faults.length) console.log(`${name}: ${before.size} files match, and are unchanged`)
  return faults
}

const runs = [...toolchainRuns(), ...corpusRuns()]
let right = 0
for (const run of runs) {
  const faults = faultsOf(run)
  for (const fault of faults) console.log(`${run.name}: ${fault}`)
  if (!faults.length) right++
}
const passed = runs.length > 0 && right === runs.length
if (passed) fs.rmSync(work, { recursive: true })
else console.log(`the snapshots are under ${path.join(work, 'snapshots')}`)
console.log(`released snapshots: ${right}/${runs.length} runs right, of ${runs.flatMap(run => run.packages).length} packages`)
process.exit(passed ? 0 : 1)
