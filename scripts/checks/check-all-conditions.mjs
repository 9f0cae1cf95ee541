#!/usr/bin/env node
// Holds `api-snapshot entries --all-conditions` against pkg-entry-points on every package installed with the corpus.
// Where the two differ, this Node.js is asked to resolve the subpath under those conditions, and must side with us.
// Usage, from the project's root after `mvn package`: node scripts/checks/check-all-conditions.mjs CONFORMANCE_FOLDER
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

const conformance = process.argv[2]
if (!conformance) {
  console.error('Usage: node scripts/checks/check-all-conditions.mjs CONFORMANCE_FOLDER')
  process.exit(2)
}
const { apiSnapshot, install, readJson } = await import(pathToFileURL(path.resolve(conformance, 'common.mjs')))
const corpus = fs.realpathSync(install(path.resolve(conformance, 'corpus')))
const { getPackageEntryPointsSync } = createRequire(path.join(corpus, 'package.json'))('pkg-entry-points')
const rootOf = name => path.join(corpus, 'node_modules', name)
const names = Object.keys(readJson(path.join(corpus, 'node_modules/.package-lock.json')).packages)
  .map(folder => folder.slice('node_modules/'.length))
  .filter(name => !name.includes('/node_modules/'))

/** Gives each pair of subpath and conditions, as JSON, its file. */
const flatten = entryPoints => new Map(Object.entries(entryPoints).flatMap(([subpath, choices]) =>
  choices.map(([conditions, file]) => [JSON.stringify([subpath, conditions]), file])))

/** The file that Node.js resolves the subpath to, or undefined. */
function askNode(name, subpath, conditions) {
  const resolve = conditions.includes('import') ? 'url.fileURLToPath(import.meta.resolve(specifier))' : 'createRequire(import.meta.url).resolve(specifier)'
  const probe = `import { createRequire } from 'node:module'; import url from 'node:url'; const specifier = process.argv[1]
    try { console.log(${resolve}) } catch {}`
  const flags = conditions.map(condition => `--conditions=${condition}`)
  const file = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', probe, name + subpath.slice(1)], { cwd: corpus, encoding: 'utf8' }).trim()
  return fs.existsSync(file) ? `./${path.relative(rootOf(name), file).replaceAll(path.sep, '/')}` : undefined
}

const { status, stdout, stderr } = apiSnapshot(['entries', ...names.map(rootOf), '--all-conditions', '--json'], corpus)
if (status !== 0) {
  console.error(stderr)
  process.exit(2)
}
const { packages } = JSON.parse(stdout)
const tally = { same: 0, theirs: 0, ours: 0 }
names.forEach((name, index) => {
  const ours = flatten(packages[index].entryPoints)
  const theirs = flatten(getPackageEntryPointsSync(rootOf(name)))
  for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
    if (ours.get(key) === theirs.get(key)) {
      tally.same++
      continue
    }
    const fault = askNode(name, ...JSON.parse(key)) === ours.get(key) ? 'theirs' : 'ours'
    tally[fault]++
    console.log(`${name} ${key}: we list ${ours.get(key) ?? 'nothing'}, they list ${theirs.get(key) ?? 'nothing'}; the fault is ${fault}`)
  }
})
console.log(`${names.length} packages: ${tally.same} rows agree, Node.js sides with us on ${tally.theirs} and against us on ${tally.ours}`)
process.exit(tally.ours === 0 && tally.same > 0 ? 0 : 1)
