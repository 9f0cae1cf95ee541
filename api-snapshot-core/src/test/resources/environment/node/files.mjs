import fs from 'node:fs'
import { readFile } from 'node:fs/promises'
import Module, { createRequire, isBuiltin } from 'node:module'
import { promisify } from 'node:util'
import { finish, same, thrownBy } from '../expect.mjs'

const here = new URL(import.meta.url)
const folder = import.meta.dirname

same([fs.readFileSync(here, 'utf8').slice(0, 9), fs.readFileSync(here).toString('latin1', 0, 6), (await readFile(here, 'utf8')).slice(0, 6)], ['import fs', 'import', 'import'])
same([fs.statSync(here).isFile(), fs.statSync(here).size === fs.readFileSync(here).length, (await promisify(fs.stat)(folder)).isDirectory()], [true, true, true])
same([fs.existsSync(`${folder}/absent`), fs.statSync(`${folder}/absent`, { throwIfNoEntry: false }) ?? null], [false, null])
same([thrownBy(() => fs.readFileSync(`${folder}/absent`)).code, thrownBy(() => fs.readFileSync(folder)).code, thrownBy(() => fs.readdirSync(here)).code], ['ENOENT', 'EISDIR', 'ENOTDIR'])
same(fs.readdirSync(folder, { withFileTypes: true }).find(entry => entry.name === 'files.mjs').isFile(), true)
same(fs.realpathSync.native(`${folder}/../node`), folder)

const descriptor = fs.openSync(here, 'r')
const start = Buffer.alloc(3)
same([fs.readSync(descriptor, start, 0, 3, 1), start.toString(), fs.closeSync(descriptor) ?? null], [3, 'mpo', null])

// Packages that wrap fs copy it and replace its functions.
const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(fs))
fs.closeSync = () => 'patched'
same([createRequire(here)('fs').closeSync(), copy.closeSync.name, typeof copy.promises.stat], ['patched', 'closeSync', 'function'])
same([isBuiltin('fs'), isBuiltin('test'), isBuiltin('node:test'), Module._nodeModulePaths('/a/node_modules/b')], [true, false, true, ['/a/node_modules/b/node_modules', '/a/node_modules', '/node_modules']])

const require = createRequire(here)
const load = Module._load
Module._load = (request, ...rest) => request === 'made-up' ? 7 : load(request, ...rest)
same([require('made-up'), require.cache === Module._cache, require.extensions === Module._extensions], [7, true, true])
same(require.resolve.paths('a')[0], `${folder}/node_modules`)

export const checked = finish()
