// Two versions of the packages on which the HTML report is tested.
import fs from 'node:fs'
import path from 'node:path'

/** An export's name that would add an element if the page took it for HTML. */
export const MARKUP = '</script><img src=x>'

const greeter = isNew => ({
  'index.js': `export class Greeter { greet(name) {} }
    export const VERSION = '1'
    ${isNew ? 'export function greet(name, tone) {} export function wave() {}' : 'export function greet(name) {}'}`,
  'index.d.ts': `export interface Options { locale?: string, tone?: Tone }
    export type Tone = 'formal' | 'warm'
    export class Greeter { constructor(options?: Options); greet(name: string): string }
    export const VERSION: string
    export function greet(name: string${isNew ? ', tone: Tone' : ''}): string
    ${isNew ? 'export function wave(): void' : ''}`,
  'locale.js': 'export function localize(tag) {}',
  'locale.d.ts': 'export function localize(tag: string): void',
  ...isNew ? { 'emoji.js': 'export const smile = ":)"' } : { 'legacy.js': 'export function hello() {}' },
})

const odd = isNew => ({
  'index.js': isNew ? `let a; export { a as '${MARKUP}' }` : 'export {}',
  'index.d.ts': `export interface Wide { a: 1, b: 1, c: 1, d: 1, e: 1${isNew ? ', f?: 1' : ''} }`,
  'broken.js': isNew ? `throw new Error('${MARKUP}')` : 'export {}',
  'forms.d.ts': `declare function remove(): void
    export { remove as delete }
    export default class Main {}
    export type { Tone } from 'dependency'
    export namespace shapes { interface Circle { radius: Radius } function area(circle: Circle): number }
    type Radius = number | bigint`,
})

const large = () => ({
  'index.d.ts': Array.from({ length: 5000 }, (_, i) => `export type Type${i} = ${i}\n`).join(''),
})

/**
 * @param {string} folder
 * @param {'before' | 'after'} version
 * @returns {string[]} the packages' names, which are also their folders
 */
export function writePackages(folder, version) {
  return Object.entries({ greeter, odd, large }).map(([name, filesOf]) => {
    const root = path.join(folder, name)
    fs.rmSync(root, { recursive: true, force: true })
    fs.mkdirSync(root)
    const exports = {}
    for (const [file, text] of Object.entries(filesOf(version === 'after'))) {
      fs.writeFileSync(path.join(root, file), text)
      const [stem] = file.split('.')
      const targets = exports[stem === 'index' ? '.' : `./${stem}`] ??= {}
      targets[file.endsWith('.d.ts') ? 'types' : 'default'] = `./${file}`
    }
    const typesFirst = ['name', 'type', 'exports', ...Object.keys(exports), 'types', 'default']
    fs.writeFileSync(path.join(root, 'package.json'), JSON.stringify({ name, type: 'module', exports }, typesFirst))
    return name
  })
}
