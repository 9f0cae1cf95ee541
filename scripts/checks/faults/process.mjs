// Starts the built jar in ways that the other checks have no need of.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

export const builtJar = path.join(import.meta.dirname, '../../../api-snapshot-cli/target/api-snapshot.jar')

/**
 * @param {string} cwd
 * @param {string[]} args
 * @param {{ jvm?: string[], env?: Record<string, string>, jar?: string, prefix?: string[], uid?: number }} [how]
 * @returns {{ child: import('node:child_process').ChildProcess, done: Promise<{ status: number | null, output: string }> }}
 */
export function start(cwd, args, { jvm = [], env = {}, jar = builtJar, prefix = [], uid } = {}) {
  const [command, ...words] = [...prefix, 'java', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData', ...jvm, '-jar', jar, '--no-cache', ...args]
  const child = spawn(command, words, { cwd, uid, gid: uid, env: { ...process.env, CI: '', UPDATE_SNAPSHOT: '', ...env } })
  const chunks = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => chunks.push(chunk))
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', status => resolve({ status, output: Buffer.concat(chunks).toString() }))
  })
  return { child, done }
}

/**
 * Runs to the end, and requires an exit status.
 * @type {(status: number, ...call: Parameters<typeof start>) => Promise<string>}
 */
export async function expect(status, ...call) {
  const run = await start(...call).done
  assert.equal(run.status, status, run.output)
  return run.output
}

/** @type {(folder: string, files: Record<string, string | Buffer | object>) => void} */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
  }
}

/** @type {(folder: string) => Record<string, string>} */
export function read(folder) {
  const files = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile())
    .map(entry => path.join(entry.parentPath, entry.name))
  return Object.fromEntries(files.map(file => [path.relative(folder, file), fs.readFileSync(file, 'utf8')]))
}
