// Runs commands as whole processes, and takes their time and memory from GNU time.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

/** @typedef {{ argv: string[], env?: Record<string, string>, before?: () => void }} Command `before` is not timed. */
/** @typedef {{ seconds: number, cpu: number, megabytes: number }} Cost */

/**
 * A command that fails has not done the work, so that ends the benchmark.
 * @param {Command} command
 * @param {string} folder where it runs
 * @returns {Cost}
 */
export function costOf({ argv, env, before }, folder) {
  before?.()
  const figures = path.join(folder, 'time.txt')
  const run = spawnSync('time', ['-f', '%e %U %S %M', '-o', figures, ...argv], {
    cwd: folder,
    env: { ...process.env, CI: '', UPDATE_SNAPSHOT: '', API_SNAPSHOT_CACHE: path.join(folder, 'cache'), ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  if (run.error) throw new Error('The benchmark needs GNU time on the PATH.', { cause: run.error })
  if (run.status !== 0) throw new Error(`${argv.join(' ')} failed:\n${run.stdout}${run.stderr}`)
  const [seconds, user, system, kilobytes] = fs.readFileSync(figures, 'utf8').split(' ').map(Number)
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 }
}

/**
 * Runs the contenders in turn, so that a busy moment hits them all, and returns each one's medians.
 * @param {Command[][]} contenders each is one or more commands, whose times add up
 * @param {number} runs
 * @param {string} folder
 * @returns {Cost[]}
 */
export function race(contenders, runs, folder) {
  const rounds = Array.from({ length: runs }, () =>
    contenders.map(commands => commands.map(command => costOf(command, folder)).reduce(inSequence)))
  return contenders.map((_, index) => {
    const of = figure => median(rounds.map(round => round[index][figure]))
    return { seconds: of('seconds'), cpu: of('cpu'), megabytes: of('megabytes') }
  })
}

function inSequence(a, b) {
  return { seconds: a.seconds + b.seconds, cpu: a.cpu + b.cpu, megabytes: Math.max(a.megabytes, b.megabytes) }
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}
