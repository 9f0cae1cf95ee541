// Updates that are killed, run out of room, or run at the same time.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, read, start, write } from './process.mjs'

const ENTRIES = 150
const KILLS_HALF_WAY = 4
const MOST_KILLS = 40
const update = name => [name, '--output-dir', 'out', '-u']

/** The new build drops a third of the old one's entries, changes the others, and adds as many. */
function build(work, name, first) {
  const declarations = Array.from({ length: ENTRIES }, (_, index) => {
    const number = first + index
    return [`${name}/group${Math.floor(number / 10)}/e${number}.d.ts`, `export type T = '${name.repeat(2000)}'\n`]
  })
  write(work, { ...Object.fromEntries(declarations), [`${name}/package.json`]: { name: 'demo', exports: { './*': { types: './*.d.ts' } } } })
}

/** @param {string} work */
export async function updates(work) {
  const out = path.join(work, 'out')
  build(work, 'old', 0)
  build(work, 'newer', ENTRIES / 3)
  await expect(0, work, update('old'))
  const before = read(out)
  await expect(0, work, update('newer'))
  const after = read(out)

  function reset() {
    for (const name of fs.readdirSync(out)) fs.rmSync(path.join(out, name), { recursive: true })
    write(out, before)
  }

  /** @returns {Promise<boolean>} whether it was left half done */
  async function assertWholeThenMended(makeRoom = () => {}) {
    const stored = Object.entries(read(out)).filter(([name]) => !name.endsWith('.tmp'))
    for (const [name, text] of stored) assert.ok(text === before[name] || text === after[name], `${name} is neither old nor new`)
    for (const name in before) assert.ok(!(name in after) || fs.existsSync(path.join(out, name)), `${name} is lost`)
    makeRoom()
    await expect(0, work, update('newer'))
    assert.deepEqual(read(out), after)
    const entries = stored.filter(([name]) => name.endsWith('.d.ts'))
    return entries.some(([name, text]) => text !== after[name]) && entries.some(([name, text]) => text !== before[name])
  }

  let [kills, halfDone] = [0, 0]
  for (; halfDone < KILLS_HALF_WAY && kills < MOST_KILLS; kills++) {
    reset()
    // The kill comes when a folder chosen by chance is first touched.
    const watched = path.join(out, `group${Math.floor(Math.random() * (ENTRIES / 10))}`)
    const run = start(work, update('newer'))
    const watcher = fs.watch(watched, () => run.child.kill('SIGKILL'))
    await run.done
    watcher.close()
    if (await assertWholeThenMended()) halfDone++
  }
  assert.ok(halfDone > 0, 'no kill came during the writing')

  // Two processes overlap only by chance. NothingLostTest makes threads do so many times.
  for (const other of ['newer', 'newer', 'old']) {
    reset()
    await Promise.all([expect(0, work, update('newer')), expect(0, work, update(other))])
    await assertWholeThenMended()
  }

  // Without the right to mount a small disk, a limit on each file's size fails the writes instead.
  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1400k', 'tmpfs', out]).status === 0
  try {
    reset()
    const output = await expect(2, work, update('newer'), mounted ? {} : { prefix: ['sh', '-c', 'ulimit -f 18 && exec "$@"', 'sh'] })
    assert.match(output, /cannot be written: (No space left on device|File too large)/)
    await assertWholeThenMended(() => mounted && spawnSync('mount', ['-o', 'remount,size=8m', out]))
  } finally {
    if (mounted) spawnSync('umount', [out])
  }
  console.log(`${kills} kills (${halfDone} half way), 3 pairs of updates and ${mounted ? 'a full disk' : 'a file size limit'} lost nothing`)
}
