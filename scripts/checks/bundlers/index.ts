// One of each kind of export that compilers and bundlers are known to spell differently.
import { EventEmitter } from 'node:events'
import { Shape } from './shapes.js'

export * from './text.js'
export * as shapes from './shapes.js'
export { Circle, Circle as Disc } from './shapes.js'
export { join as joinPaths } from 'node:path'

export enum Level { Low, High = 'high' }

export class Square extends Shape {
  static readonly sides = 4
  #side = 1
  get side() { return this.#side }
  set side(value: number) { this.#side = value }
  async * corners(clockwise: boolean) { yield clockwise }
  * [Symbol.iterator]() { yield this.#side }
  [Symbol.for('nodejs.util.inspect.custom')](depth: number) { return depth }
}

export class Watcher extends EventEmitter {
  constructor(readonly path: string, readonly interval = 10) { super() }
  static async open(path: string) { return new Watcher(path) }
}

export class ParseError extends SyntaxError {}

export function parse(text: string, strict?: boolean, ...rest: unknown[]) { return [text, strict, rest] }
export namespace parse {
  export const safely = async (text: string) => parse(text)
  export const limit = 10
}

export const defaults = {
  level: Level.Low,
  tags: ['a', 'b'],
  get locale() { return 'en' },
  format(value: unknown, width: number) { return String(value).padEnd(width) },
}
export const registry = new Map<string, Shape>()
export const watcher = new Watcher('.')
export const unit = new (class extends Shape { reset() {} })(1)
export const pattern = /a/
export const nothing = null
export let count = 0n

function remove(key: string) { count++; return registry.delete(key) }
export { remove as delete, remove as 'remove shape' }

export default class Canvas {
  draw(shape: Shape, x: number, y: number) { return shape.area() + x + y }
}
