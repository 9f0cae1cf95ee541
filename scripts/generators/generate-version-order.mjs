#!/usr/bin/env node
// Records how npm's semver package orders each pair of some versions, for VersionNumberTest.
// Give it that package's folder, such as "$(npm root -g)/npm/node_modules/semver".
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const semver = createRequire(import.meta.url)(path.resolve(process.argv[2]))
const table = path.join(import.meta.dirname, '../../api-snapshot-core/src/test/resources/version-order.txt')
const prereleases = [
  '0', '1', '2', '10', '9007199254740991', '1a', '10a', '9a', '-', '-1', 'A', 'RC1', 'RC10', 'RC9', 'SNAPSHOT',
  'alpha', 'alpha.1', 'alpha.1.0', 'alpha.beta', 'alpha-1', 'alpha1', 'beta', 'beta.2', 'beta.11', 'beta.2a',
  'rc', 'rc1', 'rc9', 'rc10', 'rc.9', 'rc.10', 'rc-9', 'rc-10', 'rc.9+build',
]
const versions = [
  '0.0.1', '0.9.0', '0.10.0', '1.0.0', '1.0.0+build.7', '1.0.1-0', '1.0.10', '1.0.9', '10.0.0', '9.0.0', '20260101120000.0.0',
  ...prereleases.map(prerelease => `1.0.0-${prerelease}`),
].sort(semver.compare)
const rows = versions.map(one => `${versions.map(other => '<=>'[semver.compare(one, other) + 1]).join('')} ${one}\n`)

fs.writeFileSync(table, `# From generate-version-order.mjs: each row's version against that of the first row, the second, and so on.\n${rows.join('')}`)
