#!/usr/bin/env node
// Holds the export manifests of the corpus against what Node.js was recorded to import.
// Usage: node scripts/checks/check-manifests.mjs CONFORMANCE_FOLDER INSTALLED_CORPUS [PACKAGE...]
import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { apiSnapshot } from '../common/command-line.mjs'

const [conformance, installed, ...chosen] = process.argv.slice(2)
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'))
const corpus = readJson(conformance, 'corpus/package.json')

const packages = (chosen.length > 0 ? chosen : Object.keys(corpus.dependencies)).map(name => {
  const recorded = Object.entries(readJson(conformance, 'corpus/expected', `${name.replace('/', '__')}.json`).runtime)
    .map(([specifier, seen]) => [`.${specifier.slice(name.length)}`, seen.import])
  // Node.js could not load those recorded as null.
  const exclude = [...corpus.exclude?.[name] ?? [], ...recorded.filter(([, kinds]) => kinds === null).map(([subpath]) => subpath)]
  return { name, exclude, entries: recorded.filter(([, kinds]) => kinds) }
}).filter(({ entries }) => entries.length > 0)

// One JVM serves all packages that exclude the same.
const manifests = new Map([...Map.groupBy(packages, ({ exclude }) => exclude.join()).values()].flatMap(group => {
  const folders = group.map(({ name }) => path.join(installed, 'node_modules', name))
  const text = apiSnapshot(['manifest', '--no-cache', ...folders, ...group[0].exclude.flatMap(glob => ['--exclude', glob])])
  return text.split(/^(?=\{)/m).map(JSON.parse).map(manifest => [manifest.package.name, manifest])
}))

let [right, all] = [0, 0]
for (const { name, entries } of packages) {
  const manifest = manifests.get(name)
  for (const [subpath, kinds] of entries) {
    all++
    if (manifest.package.version === corpus.dependencies[name] && isDeepStrictEqual(manifest.exports[subpath], kinds)) right++
    else console.log(`${name} ${subpath} differs: ${JSON.stringify(manifest.exports[subpath])?.slice(0, 200)}`)
  }
}
console.log(`manifests: ${right}/${all} entries of ${packages.length} packages`)
process.exit(right === all ? 0 : 1)
