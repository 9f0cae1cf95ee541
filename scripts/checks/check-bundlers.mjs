#!/usr/bin/env node
// Builds scripts/checks/bundlers/ with tsc, esbuild and Rollup, as ESM and as CommonJS, and checks that all
// six builds have the same runtime snapshot and that Node.js finds the build's exports in it.
// Run it after `npm ci --prefix scripts` and `mvn package`. API_SNAPSHOT="command" replaces the built jar.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import ts from 'typescript'
import { apiSnapshot } from '../common/command-line.mjs'

const sources = path.join(import.meta.dirname, 'bundlers')
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-bundlers-'))

const tools = {
  tsc(dir, format) {
    const module = format === 'esm' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS
    const options = { module, target: ts.ScriptTarget.ES2022, outDir: dir, noCheck: true, types: [] }
    assert.deepEqual(ts.createProgram([path.join(sources, 'index.ts')], options).emit().diagnostics, [])
  },
  async esbuild(dir, format) {
    const entryPoints = [path.join(sources, 'index.ts')]
    await esbuild.build({ entryPoints, format, bundle: true, minify: true, platform: 'node', outdir: dir })
  },
  // Rollup reads no TypeScript, so it bundles what tsc has written.
  async rollup(dir, format) {
    const bundle = await rollup({ input: path.join(work, 'tsc-esm/index.js'), external: /^node:/ })
    await bundle.write({ dir, format, exports: 'named' })
    await bundle.close()
  },
}

async function buildAll() {
  const builds = []
  for (const [tool, build] of Object.entries(tools)) {
    for (const format of ['esm', 'cjs']) {
      const name = `${tool}-${format}`
      await build(path.join(work, name), format)
      const manifest = { name, type: format === 'esm' ? 'module' : 'commonjs', exports: './index.js' }
      fs.writeFileSync(path.join(work, name, 'package.json'), JSON.stringify(manifest))
      builds.push(name)
    }
  }
  return builds
}

function snapshotBody(build) {
  const text = fs.readFileSync(path.join(work, '__snapshots__', build, 'index.snapshot.js'), 'utf8')
  assert.match(text, /Loaded by: import, require\n/, `${build} differs between its loaders`)
  return text.slice(text.indexOf('*/\n') + '*/\n'.length)
}

const functionLengths = module => Object.fromEntries(Object.entries(module)
  .map(([name, value]) => [name, typeof value === 'function' ? value.length : 'no function']))

try {
  const builds = await buildAll()
  apiSnapshot([...builds, '-u', '--no-cache'], work)

  const expected = fs.readFileSync(path.join(sources, 'expected.txt'), 'utf8')
  for (const build of builds) assert.equal(snapshotBody(build), expected)

  const snapshot = path.join(work, 'snapshot.mjs')
  fs.writeFileSync(snapshot, expected)
  const real = createRequire(import.meta.url)(path.join(work, 'tsc-cjs/index.js'))
  assert.deepEqual(functionLengths(await import(pathToFileURL(snapshot))), functionLengths(real))

  console.log(`${builds.length} builds have the same runtime snapshot: ${builds.join(', ')}`)
  fs.rmSync(work, { recursive: true })
} catch (error) {
  console.error(`The builds and their snapshots are kept in ${work}`)
  throw error
}
