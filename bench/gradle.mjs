// A Gradle build that checks the root entry of one package in each subproject, in a daemon of its own.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const REPOSITORIES = 'repositories { mavenLocal(); mavenCentral() }'
const CLOCK = 'nanoseconds.txt'

/**
 * @param {string} program Gradle
 * @param {Record<string, string>} packages the folder of each subproject's package
 * @param {string} work
 * @returns {(...args: string[]) => string[]} gives the command for a task, or for `--stop`
 */
export function gradleBuild(program, packages, work) {
  const project = path.join(work, 'gradle')
  const repository = path.join(work, 'repository')
  execFileSync('bash', ['-c', 'set -e; source "$0"; install_our_jars; mv "$work/repository" "$1"',
    path.join(import.meta.dirname, '../scripts/common/outside-maven.sh'), repository], { stdio: ['ignore', 2, 2] })
  const [version] = fs.readdirSync(path.join(repository, 'dev/apisnapshot/api-snapshot-parent'))
  const write = (file, ...lines) => {
    fs.mkdirSync(path.dirname(path.join(project, file)), { recursive: true })
    fs.writeFileSync(path.join(project, file), lines.join('\n'))
  }
  write('gradle.properties', 'org.gradle.jvmargs=-Xmx2g', 'org.gradle.configuration-cache=true')
  write('settings.gradle', `pluginManagement { ${REPOSITORIES} }`, `dependencyResolutionManagement { ${REPOSITORIES} }`,
    ...Object.keys(packages).map(name => `include '${name}'`))
  write('build.gradle', `plugins { id 'dev.apisnapshot' version '${version}' apply false }`)
  for (const [name, folder] of Object.entries(packages)) {
    write(`${name}/build.gradle`, 'plugins { id \'dev.apisnapshot\' }',
      `apiSnapshot { packages.from(${JSON.stringify(folder)}); include.add('.'); cache = false }`,
      'tasks.named(\'apiSnapshotCheck\') {',
      `  def clock = file('${CLOCK}')`,
      '  doFirst { clock.text = "${System.nanoTime()}" }',
      '  doLast { clock.text = "${System.nanoTime() - clock.text.toLong()}" }',
      '}')
  }
  // With a registry of its own, --stop ends no other daemon.
  const own = [`-Dorg.gradle.daemon.registry.base=${path.join(work, 'daemons')}`, `-Dmaven.repo.local=${repository}`]
  return (...args) => [program, ...own, '--project-dir', project, '--console=plain', ...args]
}

/**
 * @param {string} name a subproject
 * @param {string} work
 * @returns {number} the seconds that its last check took inside the daemon
 */
export function taskSeconds(name, work) {
  return Number(fs.readFileSync(path.join(work, 'gradle', name, CLOCK), 'utf8')) / 1e9
}
