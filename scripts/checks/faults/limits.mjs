// Inputs past each limit, in a heap of 512 MB.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, write } from './process.mjs'

const MIB = 2 ** 20
const BYSTANDERS = 12
const smallHeap = { jvm: ['-Xmx512m'] }

function sparse(file, mebibytes) {
  fs.writeFileSync(file, '')
  fs.truncateSync(file, mebibytes * MIB)
}

async function errorsOf(folder, argument) {
  const output = await expect(2, folder, [argument, '--json', '--output-dir', 'out', '--timeout', '600'], smallHeap)
  return JSON.parse(output.slice(output.indexOf('{'))).packages[0].errors
}

/** Each must fail alone, while other entries load beside it. */
const badEntries = {
  'objects.js': ['for (const kept = []; ;) kept.push({ a: kept.length, b: [kept.length] })', /ran out of memory/],
  'arrays.js': ['for (const kept = []; ;) kept.push(new Array(10000).fill(0.5))', /ran out of memory/],
  'buffers.js': ['for (const kept = []; ;) kept.push(new Uint8Array(2 ** 24))', /ran out of memory|allocation failed/],
  'strings.js': ['for (const kept = new Set(); ;) kept.add(String(kept.size).padEnd(2 ** 20, "x"))', /ran out of memory/],
  'nested.js': [`module.exports = ${'['.repeat(1e6)}`, /stack size|nested too deeply/],
  'nested-types.d.ts': [`export type A = ${'A<'.repeat(1e6)}`, /nest/],
  'huge.js': [300, /limit of 256 MiB/],
  'large.js': [200, /too large for this heap/],
}

async function entries(folder) {
  const bystander = 'for (const kept = []; kept.length < 20000;) kept.push({})\nexports.fine = 1'
  write(folder, { 'pkg/package.json': { name: 'demo', type: 'commonjs', exports: { './*': './*.js' } } })
  for (const [name, [content]] of Object.entries(badEntries)) {
    if (typeof content === 'number') sparse(path.join(folder, 'pkg', name), content)
    else write(folder, { [`pkg/${name}`]: content })
  }
  for (let index = 0; index < BYSTANDERS; index++) write(folder, { [`pkg/${'abcnos'[index % 6]}z${index}.js`]: bystander })

  const errors = await errorsOf(folder, 'pkg')

  assert.deepEqual(errors.map(error => error.entry).sort(), Object.keys(badEntries).map(name => './' + name.split('.')[0]).sort(), JSON.stringify(errors))
  for (const [name, [, cause]] of Object.entries(badEntries)) {
    const { message } = errors.find(error => error.entry === './' + name.split('.')[0])
    assert.ok(message.includes(name), message)
    assert.match(message, cause)
  }
  assert.equal(fs.readdirSync(path.join(folder, 'out')).length, BYSTANDERS + 1)
}

async function archives(folder) {
  write(folder, { 'package/package.json': { name: 'demo' } })
  for (const [parts, cause] of [[3, /too much for this heap/], [6, /more than 512 MiB/]]) {
    for (let part = 0; part < parts; part++) sparse(path.join(folder, `package/${part}.js`), 100)
    execFileSync('tar', ['-I', 'gzip -1', '-cf', 'bomb.tgz', 'package'], { cwd: folder })
    assert.match((await errorsOf(folder, 'bomb.tgz'))[0].message, cause)
  }
}

async function subpaths(folder) {
  const exports = Object.fromEntries(Array.from({ length: 100001 }, (_, index) => [`./${index}`, './index.js']))
  write(folder, { 'pkg/package.json': { name: 'demo', exports }, 'pkg/index.js': '' })
  assert.match((await errorsOf(folder, 'pkg'))[0].message, /100001 subpaths/)
}

/** @param {string} work */
export async function limits(work) {
  for (const check of [entries, archives, subpaths]) await check(path.join(work, check.name))
  console.log(`${Object.keys(badEntries).length} entries, 2 archives and 100,001 subpaths were refused in a heap of 512 MB`)
}
