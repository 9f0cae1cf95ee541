// Prints one Markdown table for each case: see docs/performance.md.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { generate, generateWorkspace, shapes } from './generate.mjs'
import { gradleBuild, taskSeconds } from './gradle.mjs'
import { install, mavenTest } from './maven.mjs'
import { costOf, geometricMean, median, race } from './measure.mjs'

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
/** Two entries of date-fns load it: `./locale/eo` and `./locale`. */
const RARELY_LOADED = 'locale/eo/_lib/formatDistance.js'
const WARM_UP_ROUNDS = 3
const cases = { root, edited, workspace, cached, large, scale, maven }
const USAGE = `Usage: bench/run [FLAG]... [CASE]...

  root       The main entry point without the cache, beside API Extractor and one import in Node.js
  edited     All of date-fns after an edit of one script, beside no cache and no edit
  workspace  600 small packages that import from one of them, beside 200
  cached     All entries with nothing changed, beside tsnapi
  large      All of date-fns without the cache in a 1 GB heap, beside tsnapi
  scale      Ten times the entries, files or declarations of a generated package
  maven      mvn test on two examples, beside the same without the check; runs mvn install first

  --runs N          The number of timed runs. Default: 5.
  --jdk HOME        A JDK, by its absolute path. root runs on each, and the rest on the first. Default: JAVA_HOME.
  --gradle PROGRAM  Runs root in a Gradle daemon too, with the jars that mvn package has built.
  --package NAME    Keeps root and cached to the packages that are named.

These show that explaining four times as large a change takes at most four times the CPU time:
  ../shared/conformance/check-scenarios.sh growth
  ../shared/conformance/check-scenarios.sh --scenarios bench/scenarios`

const { values, positionals } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    jdk: { type: 'string', multiple: true, default: [process.env.JAVA_HOME ?? ''] },
    gradle: { type: 'string' },
    help: { type: 'boolean' },
    package: { type: 'string', multiple: true, default: Object.keys(packages) },
  },
  allowPositionals: true,
})
const runs = Number(values.runs)
const areKeys = (names, object) => names.every(name => Object.hasOwn(object, name))
if (values.help || !Number.isInteger(runs) || runs < 1 || !areKeys(positionals, cases) || !areKeys(values.package, packages)) {
  console.error(USAGE)
  process.exit(values.help ? 0 : 2)
}
const jdks = values.jdk
if (jdks[0]) process.env.JAVA_HOME = jdks[0]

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

function versionOf(jdk) {
  const run = spawnSync(jdk ? path.join(jdk, 'bin/java') : 'java', ['--version'], { encoding: 'utf8' })
  if (run.error) throw new Error(`There is no Java in ${jdk || 'the PATH'}.`, { cause: run.error })
  return run.stdout.split(' ')[1]
}

/** The peers are timed once, for each JDK and for the daemon. */
function root() {
  // The launcher builds its jar and its archives on first use.
  for (const jdk of jdks) costOf({ argv: [launcher, '--version'], env: { JAVA_HOME: jdk } }, work)
  const costs = values.package.map(name => {
    const check = ours(installed(name), 'root', '--include', '.')
    return race([[apiExtractor(name), nodeImport(name)], ...jdks.map(jdk => [uncached(check, { JAVA_HOME: jdk })])], runs, work)
  })
  const columns = jdks.map(jdk => `JDK ${versionOf(jdk)}`)
  if (values.gradle) {
    columns.push('Warm Gradle daemon: the build', 'The task alone')
    inWarmDaemon().forEach((times, at) => costs[at].push(...times.map(seconds => ({ seconds }))))
  }
  heading('Main entry point, without the cache', 'API Extractor + import', ...columns)
  const ratios = costs.map(([peers, ...own]) => own.map(cost => cost.seconds / peers.seconds))
  costs.forEach(([peers, ...own], at) =>
    row(values.package[at], shown(peers), ...own.map((cost, column) => `**${ratios[at][column].toFixed(2)}**: ${shown(cost)}`)))
  row('Geometric mean', '', ...columns.map((_, column) => `**${geometricMean(ratios.map(all => all[column])).toFixed(2)}**`))
}

/** Returns two times for each package: that of its build, and that of the check's task in it. */
function inWarmDaemon() {
  const gradle = gradleBuild(values.gradle, Object.fromEntries(values.package.map(name => [name, installed(name)])), work)
  const build = (...args) => [{ argv: gradle(...args) }]
  const checks = values.package.map(name => `:${name}:apiSnapshotCheck`)
  try {
    race([build(...checks)], WARM_UP_ROUNDS - 1, work)
    // This round also fills the configuration cache.
    race(checks.map(task => build(task)), 1, work)
    const rounds = Array.from({ length: runs }, () =>
      values.package.map((name, at) => [costOf(build(checks[at])[0], work).seconds, taskSeconds(name, work)]))
    return checks.map((_, at) => [0, 1].map(column => median(rounds.map(round => round[at][column]))))
  } finally {
    race([build('--stop')], 1, work)
  }
}

function edited() {
  const folder = path.join(work, 'edited/node_modules/date-fns')
  fs.cpSync(installed('date-fns'), folder, { recursive: true })
  const check = { argv: [launcher, folder, '--output-dir', 'edited/snapshots'] }
  const afterEdit = { ...check, before: () => fs.appendFileSync(path.join(folder, RARELY_LOADED), '// edited\n') }
  if (!startsDeclarationParser(check)) throw new Error('The first run must parse declarations: has the parser another name?')
  costOf(check, work)
  const parsesAgain = startsDeclarationParser(afterEdit)
  const costs = race([[uncached(check)], [afterEdit], [check]], runs, work)
  heading('All entries of date-fns', 'Cost', 'Time ratio')
  const titles = ['Without the cache', 'One script edited', 'Nothing changed']
  costs.forEach((cost, at) => row(titles[at], shown(cost), (cost.seconds / costs[0].seconds).toFixed(2)))
  console.log(`\nAfter the edit, ${parsesAgain ? 'the parser of declarations runs' : 'no declaration is parsed'}.`)
}

function startsDeclarationParser(command) {
  costOf({ ...command, env: { API_SNAPSHOT_OPTS: '-Xlog:class+init:file=classes.log::filecount=0' } }, work)
  return /Initializing '\S+\/DeclarationParser'/.test(fs.readFileSync(path.join(work, 'classes.log'), 'utf8'))
}

function workspace() {
  const sized = count => [uncached(ours(generateWorkspace(count, work), `workspace-${count}-snapshots`, '--workspace'))]
  table('A generated workspace, without the cache', ['600 packages', '200 packages'], ['Check'], () => [sized(600), sized(200)])
}

function cached() {
  table('All entries, nothing changed, cache warm', ['api-snapshot', 'tsnapi'], values.package,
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
  heading('`mvn test` on the examples', 'Without the check', 'Added, no cache', 'Added, no cache, C1 only', 'Added, cache warm')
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

function heading(title, ...columns) {
  console.log(`\n## ${title}\n`)
  row('', ...columns)
  console.log(`|---${'|---'.repeat(columns.length)}|`)
}

/** Of a daemon's work, only the time shows in the process that is started. */
function shown({ seconds, cpu, megabytes }) {
  return `${seconds.toFixed(2)} s${cpu === undefined ? '' : ` (CPU ${cpu.toFixed(2)} s), ${megabytes.toFixed(0)} MB`}`
}

function table(title, columns, names, contendersFor) {
  heading(title, ...columns, 'Time ratio', 'Memory ratio')
  const ratios = names.map(name => {
    const [first, second] = race(contendersFor(name), runs, work)
    const pair = [first.seconds / second.seconds, first.megabytes / second.megabytes]
    row(name, shown(first), shown(second), ...pair.map(ratio => ratio.toFixed(2)))
    return pair
  })
  if (names.length > 1) row('Geometric mean', '', '', ...[0, 1].map(at => geometricMean(ratios.map(pair => pair[at])).toFixed(2)))
}

try {
  const machine = `${os.availableParallelism()} cores (${os.cpus()[0].model})`
  console.log(`Medians of ${runs} runs on ${machine}, with JDK ${versionOf(jdks[0])} and Node.js ${process.version}.`)
  for (const name of positionals.length ? positionals : Object.keys(cases)) {
    cases[name]()
    console.error(`${name}: done at ${process.uptime().toFixed(0)} s, with a load average of ${os.loadavg()[0].toFixed(1)}`)
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true })
}
