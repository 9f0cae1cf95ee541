// Packages that grow in one direction only.
import fs from 'node:fs'
import path from 'node:path'

const script = n => `export function make${n}(a, b) { return { a, b } }\n`
const types = n => `export interface Thing${n}<T> { a: T, b?: 'x' | 'y' }
export declare function make${n}<T>(a: T, b?: 'x' | 'y'): Thing${n}<T>\n`
const numbers = count => Array.from({ length: count }, (_, n) => n)
const modules = count => numbers(count).flatMap(n => [[`m${n}.js`, script(n)], [`m${n}.d.ts`, types(n)]])

/** @type {Record<string, { size: number, exports: unknown, files: (count: number) => string[][] }>} */
export const shapes = {
  entries: { size: 100, exports: { './*': './lib/*.js' }, files: modules },
  files: {
    size: 200,
    exports: './lib/index.js',
    files(count) {
      const index = numbers(count).map(n => `export * from './m${n}.js'\n`).join('')
      return [...modules(count), ['index.js', index], ['index.d.ts', index]]
    },
  },
  declarations: {
    size: 1000,
    exports: './lib/index.js',
    files: count => [['index.js', numbers(count).map(script).join('')], ['index.d.ts', numbers(count).map(types).join('')]],
  },
}

/**
 * @param {string} shape a key of `shapes`
 * @param {number} count
 * @param {string} parent
 * @returns {string} the package's folder
 */
export function generate(shape, count, parent) {
  const name = `${shape}-${count}`
  const folder = path.join(parent, name)
  const { exports, files } = shapes[shape]
  fs.mkdirSync(path.join(folder, 'lib'), { recursive: true })
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name, type: 'module', exports }))
  for (const [file, text] of files(count)) fs.writeFileSync(path.join(folder, 'lib', file), text)
  return folder
}

/**
 * A workspace that is not installed, in which each package builds on the first.
 * @param {number} count
 * @param {string} parent
 * @returns {string} its root
 */
export function generateWorkspace(count, parent) {
  const root = path.join(parent, `workspace-${count}`)
  for (const n of numbers(count)) {
    const folder = path.join(root, 'packages', `p${n}`)
    const [dependencies, reexport] = n ? [{ '@acme/p0': 'workspace:^' }, 'export { make0 } from \'@acme/p0\'\n'] : [{}, '']
    const manifest = { name: `@acme/p${n}`, version: '1.0.0', type: 'module', exports: './index.js', dependencies }
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest))
    fs.writeFileSync(path.join(folder, 'index.js'), reexport + script(n))
    fs.writeFileSync(path.join(folder, 'index.d.ts'), reexport + types(n))
  }
  fs.writeFileSync(path.join(root, 'package.json'), JSON.stringify({ private: true, workspaces: ['packages/*'] }))
  return root
}
