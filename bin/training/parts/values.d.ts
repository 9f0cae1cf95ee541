type Deep<T> = T extends (infer Item)[] ? Deep<Item> : { readonly [Key in keyof T as `get${Key & string}`]?: T[Key] }
declare const enum Level { Low = 1, High }
declare namespace Shapes {
  function is(value: unknown): value is [first: string, ...rest: number[]]
}
export interface Options extends Record<string, unknown> {
  name: 'a' | 'b' | (() => void)
  level?: Level
  new (shape: typeof Shapes): this
  [index: number]: Deep<Options> & {}
}
export declare const failure: string | undefined, frozen: object, collections: object[], text: string, count: number
