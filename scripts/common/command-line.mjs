// Runs the command line for the checks. API_SNAPSHOT="command" replaces the built jar.
import { execFileSync, spawnSync } from 'node:child_process'
import path from 'node:path'

const jar = path.join(import.meta.dirname, '../../api-snapshot-cli/target/api-snapshot.jar')
const [command, ...commandArguments] = process.env.API_SNAPSHOT?.split(' ') ?? ['java', '-jar', jar]

/**
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {string} standard output; any exit status but 0 throws
 */
export const apiSnapshot = (args, cwd) =>
  execFileSync(command, [...commandArguments, ...args], { cwd, encoding: 'utf8', maxBuffer: 1 << 30, stdio: ['ignore', 'pipe', 'inherit'] })

/**
 * For a call that may end with drift or an error.
 * @param {string[]} args
 * @param {{ cwd?: string, env?: object }} options
 * @returns {import('node:child_process').SpawnSyncReturns<string>}
 */
export const tryApiSnapshot = (args, options) =>
  spawnSync(command, [...commandArguments, ...args], { encoding: 'utf8', maxBuffer: 1 << 30, ...options })
