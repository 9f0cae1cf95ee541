#!/usr/bin/env node
// Records which versions npm's semver package finds in some ranges, for VersionRangeTest.
// Give it that package's folder, such as "$(npm root -g)/npm/node_modules/semver".
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const semver = createRequire(import.meta.url)(path.resolve(process.argv[2]))
const table = path.join(import.meta.dirname, '../../api-snapshot-core/src/test/resources/version-ranges.txt')
const operands = ['*', '0', '0.0', '0.0.3', '0.2', '0.2.3', '1', '1.x', '1.0.0', '1.2', '1.2.*', '1.2.3', '1.2.3-rc9', '1.2.3-rc10', '2.0.0-0']
const ranges = [
  ...['', '^', '~', '>', '>=', '<', '<='].flatMap(operator => operands.map(operand => operator + operand)),
  '=v1.2.3', '>= 1', '~> 1.2', '1.2.3+build', '1.x.x', '1 - 2', '1.2.3 - 1.2', '0.2 - 1.2.3', '1.2.3-rc9 - 2', '>=1 <2', '>= 0.2.3 <= 1.2.3',
  '^1 || ^2', '^1 || >=2', '^1 || >=3', '^1.2.3 || ^1', '1.2.3 || 1.2.4', '^1 ||', '^1 ~1.2', '>2 <1', '^1 >=2.0.0-0', '^1 || ^2.0.0-0',
  '>=1.2.3-rc10 <1.2.3-rc9', '>=1.2.3-rc9 <2.0.0-0', '^1 || ^1.2.3-rc9', '>=1 <=2.0.0-0',
]
// One version on each side of each bound, so that ranges which take the same of them are the same.
const versions = [
  '0.0.0', '0.0.3', '0.0.4', '0.1.0', '0.2.0', '0.2.3', '0.2.4', '0.3.0', '1.0.0', '1.0.1', '1.1.0', '1.2.0', '1.2.3-0', '1.2.3-rc10', '1.2.3-rc11',
  '1.2.3-rc9', '1.2.3-z', '1.2.3', '1.2.4', '1.2.5', '1.3.0', '2.0.0-0', '2.0.0-a', '2.0.0', '2.1.0', '3.0.0',
]
const rows = ranges.map(range => `${versions.map(version => semver.satisfies(version, range) ? '+' : '-').join('')} ${range}\n`)

fs.writeFileSync(table, `# From generate-version-ranges.mjs: which of these versions each range takes.\n${versions.join(' ')}\n${rows.join('')}`)
