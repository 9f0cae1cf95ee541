import { EventEmitter } from 'node:events'
import type { Options } from './parts/values.js'

export * from './parts/values.js'
export * as values from './parts/values.js'

export declare class Store<T = unknown> extends EventEmitter implements Iterable<T> {
  private items
  static readonly kind: unique symbol
  constructor(options?: Partial<Options>, ...items: T[])
  get size(): number
  /** @deprecated */
  load(): Promise<readonly T[]>
  load<K extends keyof T>(key: K): Promise<T[K]>
  [Symbol.iterator](): Iterator<T>
}
export declare const store: Store<1 | 2>, loaded: Promise<number>
declare const location: string
export default location

interface Options$1 { other: Options | Options$1 | null }
export declare function merge({ other }: Options$1, [first]: string[]): import('./parts/values.js').Options
export { type Options$1 as Settings }
declare global {
  interface Window { store: Store }
}
