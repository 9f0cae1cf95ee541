// Copies of the examples, set up so that `mvn test` can be timed with and without the check.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const checkout = path.join(import.meta.dirname, '..')
const PLAIN_TEST = 'package com.example;\nclass GreeterApiTest { @org.junit.jupiter.api.Test void nothing() {} }\n'

/** Puts this build into the local Maven repository, where the copies look for it. */
export function install() {
  const modules = 'api-snapshot-junit5,api-snapshot-maven-plugin'
  execFileSync('mvn', ['-B', '-q', '-Dmaven.test.skip=true', '-pl', modules, '-am', 'install'], { cwd: checkout, stdio: ['ignore', 2, 2] })
}

/**
 * @param {'junit' | 'maven-plugin'} example
 * @param {'checked' | 'unchecked'} variant an unchecked JUnit project runs one empty test instead
 * @param {string} work
 * @returns {string[]} the command
 */
export function mavenTest(example, variant, work) {
  const folder = path.join(work, 'maven', example, variant)
  const skip = variant === 'unchecked' && example === 'maven-plugin'
  if (!fs.existsSync(folder)) {
    fs.cpSync(path.join(checkout, 'examples', example), folder, { recursive: true, filter: file => path.basename(file) !== 'target' })
    if (variant === 'unchecked' && example === 'junit') {
      fs.writeFileSync(path.join(folder, 'src/test/java/com/example/GreeterApiTest.java'), PLAIN_TEST)
      const pom = path.join(folder, 'pom.xml')
      fs.writeFileSync(pom, fs.readFileSync(pom, 'utf8').replace(/<dependency>\s*<groupId>dev\.apisnapshot[^]*?<\/dependency>/, ''))
    }
  }
  return ['mvn', '-B', '-q', '-f', folder, ...skip ? ['-Dsnapshot.skip'] : [], 'test']
}
