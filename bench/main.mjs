// bench/run [--runs N] [root|cached|large|scale|maven]...: prints one Markdown table for each case.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { generate, shapes } from './generate.mjs'
import { install, mavenTest } from './maven.mjs'
import { costOf, geometricMean, race } from './measure.mjs'

/** Each package, with the script and the declarations that `import` finds at its root. */
const packages = {
  'immer': ['dist/immer.mjs', 'dist/immer.d.ts'],
  'commander': ['index.js', 'typings/index.d.ts'],
  'yaml': ['dist/index.js', 'dist/index.d.ts'],
  'valibot': ['dist/index.mjs', 'dist/index.d.mts'],
  'zod': ['index.js', 'index.d.ts'],
  'rxjs': ['dist/cjs/index.js', 'dist/types/index.d.ts'],
  'date-fns': ['index.js', 'index.d.ts'],
}
const C1_ONLY = '-XX:TieredStopAtLevel=1'
const cases = { root, cached, large, scale, maven }

const { values, positionals } = parseArgs({ options: { runs: { type: 'string', default: '5' } }, allowPositionals: true })
const runs = Number(values.runs)
if (!Number.isInteger(runs) || runs < 1 || positionals.some(name => !Object.hasOwn(cases, name))) {
  console.error(`Usage: bench/run [--runs N] [${Object.keys(cases).join('|')}]...`)
  process.exit(2)
}

const launcher = path.join(import.meta.dirname, '../bin/api-snapshot')
const installed = name => path.join(import.meta.dirname, 'node_modules', name)
const node = (...args) => ({ argv: [process.execPath, ...args] })
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-bench-'))
const prepared = new Set()

/** An untimed first run writes the snapshots and fills the cache, so that every timed run is a check that passes. */
function afterFirstRun(command) {
  const key = command.argv.join(' ')
  if (!prepared.has(key)) costOf(command, work)
  prepared.add(key)
  return command
}

function ours(folder, output, ...flags) {
  return afterFirstRun({ argv: [launcher, folder, '--output-dir', `${output}/{package}`, ...flags] })
}

function uncached({ argv }, env) {
  return { argv: [...argv, '--no-cache'], env }
}

/** It updates, because its check of immer fails against the snapshots that the same run has written. */
function tsnapi(name) {
  const output = path.join(work, 'tsnapi', name)
  return afterFirstRun(node(installed('.bin/tsnapi'), installed(name), '--output-dir', output, '-u', '--allow-breaking'))
}

function apiExtractor(name) {
  // It takes whatever lies in node_modules for a dependency, so it gets a copy.
  const folder = path.join(work, 'api-extractor', name)
  const declarations = path.join(folder, packages[name][1])
  const config = path.join(folder, 'api-extractor.json')
  const compilerOptions = { skipLibCheck: true, target: 'esnext', module: 'preserve', moduleResolution: 'bundler', types: [] }
  const silent = { default: { logLevel: 'none' } }
  fs.cpSync(installed(name), folder, { recursive: true })
  fs.writeFileSync(config, JSON.stringify({
    projectFolder: folder,
    mainEntryPointFilePath: declarations,
    compiler: { overrideTsconfig: { compilerOptions, files: [declarations] }, skipLibCheck: true },
    apiReport: { enabled: true, reportFolder: folder, reportTempFolder: path.join(folder, 'temp') },
    docModel: { enabled: false },
    dtsRollup: { enabled: false },
    tsdocMetadata: { enabled: false },
    messages: { compilerMessageReporting: silent, extractorMessageReporting: silent, tsdocMessageReporting: silent },
  }))
  return afterFirstRun(node(installed('.bin/api-extractor'), 'run', '--local', '--config', config))
}

function nodeImport(name) {
  const url = pathToFileURL(path.join(installed(name), packages[name][0]))
  return node('--input-type=module', '--eval', `await import('${url}')`)
}

function root() {
  table('Root entry, both surfaces, `--no-cache`', ['api-snapshot', 'API Extractor + import'], Object.keys(packages),
    name => [[uncached(ours(installed(name), 'root', '--include', '.'))], [apiExtractor(name), nodeImport(name)]])
}

function cached() {
  table('All entries, nothing changed, cache warm', ['api-snapshot', 'tsnapi'], Object.keys(packages),
    name => [[ours(installed(name), 'all')], [tsnapi(name)]])
}

function large() {
  table('All entries, `--no-cache`, 1 GB heap', ['api-snapshot', 'tsnapi'], ['date-fns'],
    name => [[uncached(ours(installed(name), 'all'), { API_SNAPSHOT_OPTS: '-Xmx1g' })], [tsnapi(name)]])
}

function scale() {
  const sized = (shape, factor) => [uncached(ours(generate(shape, shapes[shape].size * factor, work), 'scale'))]
  table('Generated packages, `--no-cache`', ['Ten times as many', 'Base'], Object.keys(shapes),
    shape => [sized(shape, 10), sized(shape, 1)])
}

function maven() {
  install()
  console.log('\n### `mvn test` on the examples\n')
  row('', 'Without the check', 'Added, no cache', 'Added, no cache, C1 only', 'Added, cache warm')
  console.log('|---|---|---|---|---|')
  for (const example of ['junit', 'maven-plugin']) {
    const checked = afterFirstRun({ argv: mavenTest(example, 'checked', work) })
    const unchecked = afterFirstRun({ argv: mavenTest(example, 'unchecked', work) })
    // A file in the cache folder's place, so that nothing is ever kept.
    const cold = { ...checked, env: { API_SNAPSHOT_CACHE: path.join(work, 'time.txt') } }
    const c1 = command => example === 'junit'
      ? { ...command, argv: [...command.argv, `-DargLine=${C1_ONLY}`] }
      : { ...command, env: { ...command.env, MAVEN_OPTS: C1_ONLY } }
    const [base, uncachedRun, baseC1, uncachedC1, warm] = race([[unchecked], [cold], [c1(unchecked)], [c1(cold)], [checked]], runs, work)
    const added = (cost, without) => `${(cost.seconds - without.seconds).toFixed(2)} s`
    row(example, `${base.seconds.toFixed(2)} s`, added(uncachedRun, base), added(uncachedC1, baseC1), added(warm, base))
  }
}

function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

function table(title, columns, names, contendersFor) {
  const shown = ({ seconds, cpu, megabytes }) => `${seconds.toFixed(2)} s (CPU ${cpu.toFixed(2)} s), ${megabytes.toFixed(0)} MB`
  console.log(`\n### ${title}\n`)
  row('', ...columns, 'Time ratio', 'Memory ratio')
  console.log('|---|---|---|---|---|')
  const ratios = names.map(name => {
    const [first, second] = race(contendersFor(name), runs, work)
    const pair = [first.seconds / second.seconds, first.megabytes / second.megabytes]
    row(name, shown(first), shown(second), ...pair.map(ratio => ratio.toFixed(2)))
    return pair
  })
  if (names.length > 1) row('Geometric mean', '', '', ...[0, 1].map(at => geometricMean(ratios.map(pair => pair[at])).toFixed(2)))
  console.log(`\nLoad average at the end: ${os.loadavg()[0].toFixed(1)}.`)
}

try {
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/java') : 'java'
  const jdk = spawnSync(java, ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0]
  console.log(`Medians of ${runs} on ${os.availableParallelism()} cores (${os.cpus()[0].model}), ${jdk}, Node.js ${process.version}.`)
  for (const name of positionals.length ? positionals : Object.keys(cases)) cases[name]()
} finally {
  fs.rmSync(work, { recursive: true, force: true })
}
