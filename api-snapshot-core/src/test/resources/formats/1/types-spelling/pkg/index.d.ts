/** Comments go. */
export interface Spelling {
  "quoted": Array<"b" | 'a' | null | 0x10 | 2>;
  'needs-quotes'?: ReadonlyArray<(string)>;
  call: { (text: string, fallback?: string | undefined): void };
  untyped;
  /** @deprecated Use call. */
  old(this: Window, ...rest: [first: string, second?: number]): true | false;
  ['constructor']: `a${string}\`b`;
  'new'(): keyof (Date | URL);
  [index: number]: (() => void)[];
  is(value: unknown): asserts value is string;
  nested(outer: string): (inner: number) => typeof outer;
}
export type Unwrap<T> = T extends Promise<infer U extends string> ? U : T extends (infer E)[] ? E extends null ? never : E : T extends (() => infer R extends 1) ? R : never;
export type Mutable<T> = { -readonly [K in keyof T as Exclude<K, 'id'>]-?: T[K] };
export type Unit = 'nanosecond' | 'microsecond' | 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | { custom: number; label: string };
export declare abstract class Shape<in out T = unknown> extends Error implements Spelling2, Iterable<T> {
  private a; private static b; #c;
  protected constructor(sides: number);
  public static readonly origin = 0;
  set size(value: number);
  get size(): number;
  abstract area(): number;
}
interface Spelling2 {}
export declare const enum Level { Low, High, Both = Low | High, Minus = -1 }
export declare enum Opaque { Second, First }
export declare const VERSION = "1.0.0", KEY = "key";
export declare var keyed: { [KEY]: string };
export declare function connect(host: string, options: { port: number; secure: boolean }): void;
export {};
