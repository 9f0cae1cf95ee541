// Further forms for the conformance suite's check-relations.mjs: the types that TypeScript's handbook teaches,
// and those that libraries such as type-fest offer.

export const dependency = `
export declare class Signal<T> { private state; read(): T }
export declare namespace Http { type Verb = 'get' | 'put'; interface Reply<T> { data: T } }
export type Thunk<T = string> = () => T;
`

export const prelude = `
import type { Http, Signal, Thunk } from 'dep';
declare enum Side { Left = 'left', Right = 'right' }
declare const LIMITS: { readonly low: 1; readonly high: 9 };
declare class Animal { private tag; legs: number }
declare class Dog extends Animal { private trick }
declare class Holder<T> { constructor(data: T); data: T }
interface Reply<T> { data: T }
interface Pages<T> { first: { data: T }; count: number }
interface Link<T> { item: T; next?: Link<T> }
type Cons<T> = { item: T; next?: Cons<T> };
type Simplify<T> = { [K in keyof T]: T[K] } & {};
type Merge<A, B> = Simplify<{ [K in keyof A as K extends keyof B ? never : K]: A[K] } & B>;
type SetOptional<T, K extends keyof T> = Simplify<Omit<T, K> & Partial<Pick<T, K>>>;
type SetRequired<T, K extends keyof T> = Simplify<Omit<T, K> & Required<Pick<T, K>>>;
type IsEqual<A, B> = (<G>() => G extends A ? 1 : 2) extends (<G>() => G extends B ? 1 : 2) ? true : false;
type Except<T, X> = { [K in keyof T as IsEqual<K, X> extends true ? never : K]: T[K] };
type KnownKeys<T> = { [K in keyof T as {} extends Record<K, 1> ? never : K]: T[K] };
type ValueOf<T> = T[keyof T];
type Get<T, P> = P extends \`\${infer H extends keyof T & string}.\${infer R}\` ? Get<T[H], R> : T[P & keyof T];
type Camel<S> = S extends \`\${infer H}_\${infer R}\` ? \`\${H}\${Capitalize<Camel<R>>}\` : S;
type CamelKeys<T> = { [K in keyof T as Camel<K>]: T[K] };
type Split<S, D extends string> = S extends \`\${infer H}\${D}\${infer R}\` ? [H, ...Split<R, D>] : [S];
type Reverse<T> = T extends [infer H, ...infer R] ? [...Reverse<R>, H] : [];
type Tail<T> = T extends [unknown, ...infer R] ? R : never;
type Repeat<T, N, All extends unknown[] = []> = All['length'] extends N ? All : Repeat<T, N, [...All, T]>;
type ItemOf<T> = T extends Iterable<infer U> ? U : never;
type AllOf<U> = (U extends unknown ? (u: U) => void : never) extends (all: infer I) => void ? I : never;
type Asyncify<F extends (...all: any[]) => unknown> = (...all: Parameters<F>) => Promise<ReturnType<F>>;
type SetResult<F, R> = F extends (...all: infer A) => unknown ? (...all: A) => R : never;
type Getters<T> = { [K in keyof T as \`get\${Capitalize<K & string>}\`]: () => T[K] };
type Tagged<T> = { [K in keyof T]: { kind: K; data: T[K] } }[keyof T];
`

/** A narrower and a wider type. */
export const leaves = [
  ['Side.Left', 'Side'], ['Side', 'string'], ['\'get\'', 'Http.Verb'], ['1', 'ValueOf<typeof LIMITS>'], ['\'Left\'', 'keyof typeof Side'],
  ['Dog', 'Animal'], ['HTMLInputElement', 'Element'], ['\'a\'', 'Split<\'a.b\', \'.\'>[number]'], ['\'aB\'', 'Camel<\'a_b\' | \'c_d\'>'],
  ['`${number}px`', '`${number}${\'px\' | \'em\'}`'], ['\'ab\'', 'Lowercase<string>'], ['string & { brand: 1 }', 'string'],
  ['number[]', 'readonly number[]'], ['[1, 2]', '[1, 2?]'], ['[1, 2]', '[number, ...number[]]'], ['Set<string>', 'Iterable<string>'],
  ['Uint8Array<ArrayBuffer>', 'Uint8Array'], ['Thunk<\'a\'>', 'Thunk'], ['bigint', 'bigint | null'], ['NonNullable<Date | null>', 'Date | null'],
  ['(a: string, b?: number) => void', '(a: string, b: number) => void'], ['new () => Dog', 'abstract new () => Animal'],
]

/** Spellings of one type around `#`. */
export const families = [
  ['#', 'Get<Pages<#>, \'first.data\'>', 'ValueOf<Reply<#>>', 'ItemOf<Set<#>>', 'ItemOf<Generator<#>>', 'Reverse<[1, #]>[0]',
    'ConstructorParameters<typeof Holder<#>>[0]', 'ReturnType<Signal<#>[\'read\']>', 'ThisParameterType<(this: #) => void>',
    'Extract<Tagged<{ a: #; b: 1 }>, { kind: \'a\' }>[\'data\']'],
  ['{ data: # }', 'Reply<#>', 'Http.Reply<#>', 'Pages<#>[\'first\']', 'Merge<Reply<Date>, Reply<#>>', 'Except<{ data: #; other: 1 }, \'other\'>',
    'KnownKeys<{ [key: symbol]: unknown; data: # }>', 'Simplify<InstanceType<typeof Holder<#>>>'],
  ['{ userId: number; lastSeen?: # }', 'CamelKeys<{ user_id: number; last_seen?: # }>', 'SetOptional<{ userId: number; lastSeen: # }, \'lastSeen\'>',
    'SetRequired<{ userId?: number; lastSeen?: # }, \'userId\'>', 'AllOf<{ userId: number } | { lastSeen?: # }>'],
  ['[#, #]', 'Repeat<#, 2>', 'Tail<[1, #, #]>', 'Reverse<[#, #]>'],
  ['(id: string) => Promise<#>', 'Asyncify<(id: string) => #>', 'SetResult<(id: string) => void, Promise<#>>', 'OmitThisParameter<(this: Date, id: string) => Promise<#>>'],
  ['{ getData: () => # }', 'Getters<Reply<#>>'],
  ['{ kind: \'a\'; data: # } | { kind: \'b\'; data: 1 }', 'Tagged<{ a: #; b: 1 }>'],
  ['Link<#>', 'Cons<#>'],
  ['Record<Side, #>', '{ [K in Side]: # }', '{ left: #; right: # }'],
  ['readonly #[]', 'ReadonlyArray<#>', 'Readonly<#[]>'],
  ['<G>(a: G, b: #) => G', '{ <H>(a: H, b: #): H }'],
  ['Signal<#>'], ['Set<#>'], ['Map<string, #>'], ['AsyncIterable<#>'],
]
