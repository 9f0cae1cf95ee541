// Other people's locales, charsets, folder names and permissions.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { builtJar, expect, read, write } from './process.mjs'

const NOBODY = 65534
const UTF8 = { LC_ALL: 'C.UTF-8' }
const files = {
  'pkg/package.json': { name: 'TITLE-ı', type: 'module', exports: { '.': './INDEX.js', './*': './ça va 100%25/*.js' } },
  'pkg/INDEX.js': `export * from './%C3%A7a%20va%20100%25/I.js'
    export const loud = 'title'.toLocaleUpperCase(), number = (1234.5).toLocaleString(), day = new Date(0).toString()`,
  'pkg/INDEX.d.ts': 'export declare enum I { A = 1000, ı, İ = 0.5 }',
  'pkg/ça va 100%/I.js': 'export function größe(a) {}',
  'pkg/ça va 100%/i.js': 'export class İstanbul {}',
}
const call = ['pkg', '--output-dir', 'out', '--no-type-widening']
const locale = (language, country, encoding) =>
  [`-Duser.language=${language}`, `-Duser.country=${country}`, `-Dfile.encoding=${encoding}`, '-Duser.timezone=Asia/Kolkata']
const machinesTried = [
  ['My Documents/José 100% a%20b', { env: UTF8 }],
  ['turkish', { env: UTF8, jvm: locale('tr', 'TR', 'ISO-8859-9') }],
  ['arabic', { env: UTF8, jvm: locale('ar', 'EG', 'windows-1256') }],
  ['japanese', { env: UTF8, jvm: locale('ja', 'JP', 'Shift_JIS') }],
  ['posix', { env: { LC_ALL: 'C' } }],
]

async function outcomeIn(folder, how) {
  write(folder, files)
  await expect(0, folder, call, how)
  write(folder, { 'pkg/ça va 100%/I.js': 'export function größe(a, b) {}', 'pkg/INDEX.d.ts': '\n\nexport enum {' })
  return { snapshots: read(path.join(folder, 'out')), failure: await expect(2, folder, call, how).then(withoutProgress) }
}

const withoutProgress = output => output.replace(/^.* read\n/gm, '')

/** Root may write anywhere, so it hands the run to a user who may not. */
async function readOnly(work) {
  const folder = path.join(work, 'read-only')
  const jar = path.join(work, 'api-snapshot.jar')
  const how = { jar, env: UTF8, uid: process.getuid() === 0 ? NOBODY : undefined }
  fs.chmodSync(work, 0o755)
  fs.copyFileSync(builtJar, jar)
  fs.cpSync(path.join(builtJar, '../lib'), path.join(work, 'lib'), { recursive: true })
  write(folder, files)
  await expect(0, folder, call, { env: UTF8 })
  const out = path.join(folder, 'out')
  const stored = read(out)
  try {
    fs.chmodSync(out, 0o555)
    await expect(0, folder, [...call, '-u'], how)
    write(folder, { 'pkg/INDEX.d.ts': 'export {}' })
    assert.match(await expect(2, folder, [...call, '-u'], how), /out\/index\.snapshot\.d\.ts: cannot be written: permission denied/)
    fs.chmodSync(out, 0o444)
    assert.match(await expect(2, folder, call, how), /out\/.*: cannot be read: permission denied/)
  } finally {
    fs.chmodSync(out, 0o755)
  }
  assert.deepEqual(read(out), stored)
}

/** @param {string} work */
export async function machines(work) {
  const usual = await outcomeIn(path.join(work, 'usual'), { env: UTF8 })
  assert.match(usual.snapshots['index.snapshot.js'], /größe.*loud = 'TITLE'.*number = '1,234\.5'/s)
  assert.match(usual.failure, /größe\(\) takes 2.*INDEX\.d\.ts:3:13|INDEX\.d\.ts:3:13.*größe\(\) takes 2/s)
  for (const [name, how] of machinesTried) assert.deepEqual(await outcomeIn(path.join(work, name), how), usual)
  await readOnly(work)
  console.log(`${machinesTried.length} machines gave the same snapshots and messages; a read-only and a closed folder were named`)
}
