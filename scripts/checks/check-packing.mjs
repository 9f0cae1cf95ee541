#!/usr/bin/env node
// Packs each layout of packed-layouts.json with npm and with pnpm. The tarball's files must be those that the layout expects and
// those that `importMode package` sees, and its package.json must be the one that it reads.
// Usage, after `mvn package` and `npm ci --prefix scripts`: node check-packing.mjs CLASS_PATH
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'

const repository = path.resolve(import.meta.dirname, '../..')
const layouts = JSON.parse(fs.readFileSync(path.join(repository, 'api-snapshot-core/src/test/resources/packed-layouts.json'), 'utf8'))
const pnpm = path.join(repository, 'scripts/node_modules/pnpm/bin/pnpm.mjs')
const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-packing-')))
process.on('exit', () => fs.rmSync(work, { recursive: true }))

const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })

/** Each package has a name of its own, so that one run of npm can pack many. */
function write(layout, index, packer) {
  const name = `${packer}-${index}`
  const folder = path.join(work, name, 'packages/p')
  const inWorkspace = '../../package.json' in (layout.texts ?? {})
  const texts = {
    'package.json': JSON.stringify({ name, version: '1.0.0', ...layout.manifest }, null, 2),
    ...Object.fromEntries(layout.files.split(' ').map(file => [file, ''])),
    ...layout.texts,
    ...packer === 'pnpm' && (inWorkspace ? { '../../pnpm-workspace.yaml': 'packages: [packages/*]' } : { '../pnpm-lock.yaml': '' }),
  }
  for (const [file, text] of Object.entries(texts)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true })
    fs.writeFileSync(path.join(folder, file), text)
  }
  Object.entries(layout.links ?? {}).forEach(([file, target]) => fs.symlinkSync(target, path.join(folder, file)))
  return { layout, packer, folder, inWorkspace, tarball: path.join(work, `${name}-1.0.0.tgz`) }
}

/** pnpm spells out the name of a lone command. */
function manifestIn(text) {
  const manifest = JSON.parse(text)
  return typeof manifest.bin === 'string' ? { ...manifest, bin: { [manifest.name]: manifest.bin } } : manifest
}

const [forNpm, forPnpm] = ['npm', 'pnpm'].map(packer => layouts.map((layout, index) => write(layout, index, packer)))
const npmPack = ['pack', '--offline', '--cache', path.join(work, 'cache'), '--pack-destination', work]
run('npm', [...npmPack, ...forNpm.filter(it => !it.inWorkspace).map(it => it.folder)], work)
forNpm.filter(it => it.inWorkspace).forEach(it => run('npm', npmPack, it.folder))
forPnpm.forEach(it => run('node', [pnpm, 'pack', '--out', it.tarball], it.folder))

const packages = [...forNpm, ...forPnpm]
const ours = run('java', ['-cp', process.argv[2], 'dev.apisnapshot.internal.source.ListPublished', ...packages.map(it => it.folder)]).split('\n')

const wrong = packages.filter(({ layout, packer, tarball }, i) => {
  // pnpm packs links, which no installer unpacks.
  const packed = run('tar', ['tvzf', tarball]).split('\n').filter(line => line.startsWith('-'))
    .map(line => line.split(' package/')[1]).filter(file => file !== 'package.json').sort().join(' ')
  const differences = [
    ['the layout expects', layout[packer] ?? layout.npm, packed],
    ['we see', ours[2 * i], packed],
    ['we read', manifestIn(ours[2 * i + 1]), manifestIn(run('tar', ['xzOf', tarball, 'package/package.json']))],
  ].filter(([, claimed, real]) => !isDeepStrictEqual(claimed, real))
  for (const [who, claimed, real] of differences) {
    console.log(`  ${layout.name}: ${who} ${JSON.stringify(claimed)}, but ${packer} packs ${JSON.stringify(real)}`)
  }
  return differences.length > 0
})
console.log(`tarballs as npm and pnpm pack them: ${packages.length - wrong.length}/${packages.length}`)
process.exit(wrong.length ? 1 : 0)
