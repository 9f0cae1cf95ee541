#!/usr/bin/env node
// Snapshots the packages in scripts/checks/source-packages/ from their sources, with the real compiler, then builds
// them (one with tsc, one with esbuild) and checks that the builds give the same files.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { buildSync } from 'esbuild'
import { apiSnapshot } from '../common/command-line.mjs'

// The copies must lie below the node_modules folder that holds typescript.
const scripts = path.join(import.meta.dirname, '..')
const work = path.join(scripts, 'target/source-mode')
const packages = ['labels', 'orders']
fs.rmSync(work, { recursive: true, force: true })
fs.cpSync(path.join(import.meta.dirname, 'source-packages'), work, { recursive: true })

function snapshots(mode, folder = mode) {
  const out = path.join(work, folder)
  apiSnapshot([...packages, '-u', '--no-cache', '--import-mode', mode, '--output-dir', out], work)
  const files = fs.readdirSync(out, { recursive: true }).filter(name => name.includes('.snapshot.'))
  return Object.fromEntries(files.map(name => [name, fs.readFileSync(path.join(out, name), 'utf8')]))
}

const fromSources = snapshots('src')

for (const name of packages) {
  execFileSync(process.execPath, [path.join(scripts, 'node_modules/typescript/bin/tsc'), '-p', name], { cwd: work, stdio: 'inherit' })
}
for (const [format, outfile] of [['esm', 'dist/index.js'], ['cjs', 'dist/index.cjs']]) {
  buildSync({ absWorkingDir: path.join(work, 'labels'), entryPoints: ['src/index.ts'], bundle: true, format, outfile })
}

// Only a build tells how its declarations spell their imports. A run from sources leaves that fact as it is.
const builtOnly = ', types lack extensions'
const fromBuilds = snapshots('dist')
assert.ok(fromBuilds['labels/package.snapshot.json'].includes(builtOnly))
assert.deepEqual(fromSources, Object.fromEntries(Object.entries(fromBuilds).map(([name, text]) => [name, text.replaceAll(builtOnly, '')])))
assert.deepEqual(snapshots('src', 'dist'), fromBuilds)
assert.equal(Object.keys(fromSources).length, 8)
console.log(`src and dist give the same ${Object.keys(fromSources).length} snapshots, but for one fact`)
