// What check-assignability.mjs asks about. In each list, types are parted by a line break or by `;;`.
const list = text => text.split(/\n|;;/).map(type => type.trim().replaceAll('~', '`').replaceAll('#{', '${')).filter(Boolean)

// A tilde stands for a backtick, and #{ for ${.
export const prelude = list(`
declare enum Num { A, B }
declare enum Other { A, B }
declare enum Text { A = 'a', B = 'b' }
declare enum Single { Only = 1 }
declare const one: unique symbol, two: unique symbol
declare class Plain { a: string }
declare class Secret { private s; a: string }
declare class Twin { private s; a: string }
declare class Heir extends Secret { b: number }
declare class Guarded { protected a: string }
declare class Opened extends Guarded { a: string }
declare class Hashed { #private; a: string }
declare abstract class Shape { a: string }
declare class Closed { private constructor(); a: string }
declare class Sheltered { protected constructor(); a: string }
declare class Cell<T> { constructor(value: T); value: T; static empty: string }
declare class Vault<T> { private s; get(): T }
declare class Fluent { next(): this; same(other: this): boolean }
declare class Fluent2 extends Fluent { a: string }
declare function overloaded(a: string): string
declare function overloaded(a: number): number
declare namespace space { const a: string }
interface Named { a: string }
interface Empty {}
interface Weak { a?: string; b?: number }
interface WeakOf<T> { a?: T }
interface Dictionary { [key: string]: string }
interface Strings extends Array<string> { a: string }
interface Callable { (a: string): string; a: string }
interface Out<T> { get: () => T }
interface In<T> { set: (value: T) => void }
interface Both<T> { get(): T; set(value: T): void }
interface Fixed<in out T> { get: () => T }
interface Phantom<T> { a: string }
interface Chooses<T> { a: T extends string ? 1 : 2 }
interface Matches<T> { a: 'a' extends T ? 1 : 2 }
interface Keyed<T> { a: keyof T }
interface Demands<T> { all: Required<T> }
interface Listens<T> { on(listener: (value: T) => void): void }
type FixedAlias<in out T> = { get: () => T }
type Sink<T> = (value: T) => void
interface Picks<T, K extends keyof T> { value: T[K] }
interface Maps<T> { map<U>(change: (value: T) => U): Maps<U>; value: T }
interface Feeds<T> { set: (value: T) => void; on(listener: Sink<T>): void }
interface Narrows<T> { is(value: unknown): value is T }
interface Spreads<A extends unknown[]> { call: (...all: A) => void }
interface Chain { next: Chain; a: string }
interface Late { next: { next: { next: Late; a: number }; a: string }; a: string }
interface Ping { pong: Pong; a: string }
interface Pong { ping: Ping }
interface Ping2 { pong: Pong2; a: number }
interface Pong2 { ping: Ping2 }
interface Grows<T> { next: Grows<T[]>; value: T }
type Json = string | number | null | Json[] | { [key: string]: Json }
interface Person { name: string; age?: number; readonly id: 1; greet(): void }
type Circle = { kind: 'circle'; radius: number }
type Square = { kind: 'square'; side: number }
type Flat<T> = { [K in keyof T]: T[K] } & {}
type Equal<A, B> = (<G>() => G extends A ? 1 : 2) extends (<G>() => G extends B ? 1 : 2) ? true : false
type IsAny<T> = 0 extends 1 & T ? true : false
type IsNever<T> = [T] extends [never] ? true : false
type IsUnion<T, U = T> = T extends unknown ? [U] extends [T] ? false : true : never
type AllOf<U> = (U extends unknown ? (u: U) => void : never) extends (all: infer I) => void ? I : never
type Split<S, D extends string> = S extends ~#{infer H}#{D}#{infer R}~ ? [H, ...Split<R, D>] : [S]
type Join<T, D extends string> = T extends [infer H extends string, ...infer R] ? R extends [] ? H : ~#{H}#{D}#{Join<R, D>}~ : ''
type Trim<S> = S extends ~ #{infer R}~ ? Trim<R> : S extends ~#{infer R} ~ ? Trim<R> : S
type Camel<S> = S extends ~#{infer H}_#{infer R}~ ? ~#{H}#{Capitalize<Camel<R>>}~ : S
type Reverse<T> = T extends [infer H, ...infer R] ? [...Reverse<R>, H] : []
type Repeat<N, T extends unknown[] = []> = T['length'] extends N ? T : Repeat<N, [...T, 0]>
type DeepPartial<T> = T extends Function ? T : T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T
type RequiredKeys<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T]
type WritableKeys<T> = { [K in keyof T]-?: Equal<Pick<T, K>, { -readonly [P in K]: T[P] }> extends true ? K : never }[keyof T]
type KnownKeys<T> = { [K in keyof T as {} extends Record<K, 1> ? never : K]: T[K] }
type Paths<T> = T extends object ? { [K in keyof T & string]: K | ~#{K}.#{Paths<T[K]>}~ }[keyof T & string] : never
type AtLeastOne<T> = { [K in keyof T]-?: Required<Pick<T, K>> & Partial<Omit<T, K>> }[keyof T]
type Boxed<T> = { [K in keyof T]: [T[K]] }
type Item<T> = T extends readonly (infer U)[] ? U : 'none'
type Same<T> = T extends { a: infer U; b: infer U } ? U : 'none'
type Digits<S> = S extends ~#{infer N extends number}~ ? N : 'none'
type Is<A, B> = A extends B ? 'yes' : 'no'
type Result<F> = F extends (...all: any[]) => infer R ? R : 'none'
type First<F> = F extends (a: infer A, ...rest: any[]) => unknown ? A : 'none'
`).join('\n')

/** Each of these is asked about with each other one. */
export const types = list(`
any ;; unknown ;; never ;; void ;; undefined ;; null ;; object ;; {} ;; Object ;; Function ;; Empty
string ;; number ;; bigint ;; boolean ;; symbol ;; true ;; 0 ;; 1 ;; 5 ;; 1n ;; 'a' ;; 'A' ;; '' ;; '1' ;; '1e3' ;; '1e999' ;; '-0x1' ;; 'a-b' ;; 'a-1'
String ;; Number ;; string | undefined ;; 'a' | 'b' ;; 0 | 1 ;; {} | null | undefined ;; string & {} ;; string & { brand: 1 } ;; 'a' & { brand: 1 }
typeof one ;; typeof two ;; Num ;; Num.A ;; Other ;; Other.A ;; Text ;; Text.A ;; Single ;; typeof Num ;; typeof Text ;; typeof space
~a#{string}~ ;; ~#{string}-#{string}~ ;; ~a-#{number}~ ;; ~#{number}~ ;; ~#{bigint}~ ;; ~#{string}#{number}~ ;; ~#{number}#{number}~ ;; ~#{any}~
Uppercase<string> ;; Lowercase<string> ;; Capitalize<string> ;; Uppercase<~a#{string}~> ;; ~#{Lowercase<string>}-b~ ;; ~#{Text}~

{ a: string } ;; { a: 'a' } ;; { a: number } ;; { a?: string } ;; { a?: number } ;; { a: string | undefined } ;; { a?: undefined } ;; { a?: never } ;; { a: any } ;; { a: unknown }
{ readonly a: string } ;; { a: string; b: number } ;; { a: string; b?: string } ;; { b: number } ;; { c: 1 } ;; { c?: 1 } ;; Named ;; Weak
{ get a(): string; set a(value: string | number) } ;; { length: number } ;; { length?: number } ;; { toString(): string } ;; { toString?: number } ;; { name: string } ;; { call?: 1 }
{ [one]: string } ;; { [two]: string } ;; { 0: string } ;; { '0': string; length: 1 } ;; WeakOf<string> ;; WeakOf<number>
{ a: string } & { b: number } ;; Named & { c?: 1 } ;; Weak & { c?: 1 } ;; { a: string } | { b: number } ;; Weak | string ;; { a: { b: number } & { c: 1 } } ;; { a: Weak } ;; { a: { c: 1 } } ;; { a: Weak } & { a: { c: 1 } }
object & Weak ;; string[] & { a: number } ;; string[] & { a?: string } ;; (() => void) & { a: string }
{ [key: string]: string } ;; { [key: string]: unknown } ;; { [key: string]: any } ;; { [key: string]: never } ;; { [key: string]: string | undefined } ;; { [key: number]: string } ;; { [key: number]: any } ;; { [key: symbol]: string }
{ [key: ~a#{string}~]: number } ;; { [key: string]: string | number; a: string } ;; { [key: string]: string | number; [key: number]: number } ;; Dictionary ;; Record<string, number> ;; Record<'a' | 'b', string>
Record<string, string> & { b: number } ;; Dictionary & Named ;; Partial<Record<string, string>> ;; Record<Text, string> ;; Record<PropertyKey, unknown> ;; Record<any, any>
Circle ;; Circle | Square ;; { kind: 'circle' | 'square'; radius: number; side: number } ;; { kind: 'circle' | 'square'; radius: number } ;; { a: boolean } ;; { a: true } | { a: false }
{ a: string | number } ;; { a: string } | { a: number } ;; { a: 'a' | undefined } ;; { a: 'a' } | { a: undefined } ;; [boolean] ;; [true] | [false] ;; { a: 1 | 2 } ;; { a: 1; [key: string]: 1 } | { a: 2; [key: string]: 2 }

Plain ;; Secret ;; Twin ;; Heir ;; Guarded ;; Opened ;; Hashed ;; Shape ;; Secret & { c: 1 } ;; Pick<Secret, 'a'> ;; Fluent ;; Fluent2 ;; { s?: any; a: string }
typeof Plain ;; typeof Secret ;; typeof Heir ;; typeof Shape ;; typeof Closed ;; typeof Sheltered ;; typeof Cell ;; typeof Cell<string> ;; Cell<string> ;; Cell<'a'> ;; Vault<string> ;; Vault<'a'>
new () => Named ;; abstract new () => Named ;; new (a: string) => object ;; new (a: 'a') => object ;; new (...all: any[]) => any ;; { prototype: Plain }

[] ;; [string] ;; [string?] ;; [string | undefined] ;; [string, string] ;; [string, number] ;; [string, number?] ;; [string, ...number[]] ;; [string, ...string[]] ;; [...string[], number] ;; [...string[], string]
[string, ...string[], string] ;; [string?, ...number[]] ;; [string?, string?] ;; [...number[], string, string] ;; readonly [string] ;; readonly [] ;; string[] ;; readonly string[] ;; (string | number)[] ;; never[] ;; any[] ;; unknown[] ;; (string | undefined)[]
Strings ;; ArrayLike<string> ;; Iterable<string> ;; Iterable<number> ;; Set<string> ;; Set<'a'> ;; ReadonlySet<string> ;; Map<string, 'a'> ;; ReadonlyMap<string, string> ;; Generator<string> ;; Iterator<string> ;; AsyncIterable<string>
Promise<string> ;; Promise<'a'> ;; Promise<void> ;; Promise<any> ;; Promise<never> ;; PromiseLike<string> ;; Error ;; TypeError ;; Date ;; Uint8Array ;; Uint8Array<ArrayBuffer> ;; ArrayBufferView ;; ArrayBuffer ;; Element ;; HTMLElement ;; EventTarget

() => void ;; () => undefined ;; () => string ;; () => never ;; () => any ;; () => unknown ;; () => void | string ;; () => Weak ;; (a: string) => void ;; (a: 'a') => void ;; (a?: string) => void ;; (a: string | undefined) => void ;; (a: void) => void ;; (a: any) => void ;; (a: never) => void
(a: string, b: number) => void ;; (a: string, b?: number) => void ;; (a: string, b: string) => void ;; (...all: string[]) => void ;; (...all: any[]) => any ;; (...all: any) => void ;; (...all: never) => unknown ;; (...all: never[]) => void ;; (...all: unknown[]) => void ;; (...all: readonly string[]) => void
(a: string, ...rest: number[]) => void ;; (...all: [...string[], number]) => void ;; (...all: [string] | [number, number]) => void ;; (a: string | number, b?: number) => void ;; (...all: [] | [string]) => void
(this: Named) => void ;; (this: void) => void ;; (this: Date) => void ;; Callable ;; (a: string) => string ;; (a: number) => number ;; (a: string | number) => string | number ;; typeof overloaded ;; { (a: number): number; (a: string): string } ;; { (): void; (a: string): void }
(a: unknown) => boolean ;; (a: unknown) => a is string ;; (a: unknown) => a is 'a' ;; (a: unknown, b: unknown) => b is string ;; (a: unknown) => asserts a ;; (a: unknown) => asserts a is string ;; (a: unknown) => asserts a is number
{ m(a: string): void } ;; { m(a: 'a'): void } ;; { m(a: number): void } ;; { m: (a: string) => void } ;; { m: (a: 'a') => void } ;; { m?(a: string): void }
{ m(f: (a: string) => void): void } ;; { m(f: (a: 'a') => void): void } ;; { m(f?: (a: 'a') => void): void } ;; { m(f: () => string): void } ;; { m(f: () => 'a'): void } ;; { m(f: ((a: string) => void) | null): void } ;; { m(f: Sink<'a'>): void }
(f: (a: string) => void) => void ;; (f: (a: 'a') => void) => void ;; (f: (a?: string) => void) => void ;; (f: () => void) => void ;; (f: () => string) => void
<T>(a: T) => T ;; <T extends string>(a: T) => T ;; <T>(a: T) => string ;; <T>() => T ;; <T>(a: T, b: T) => void ;; <T, U>(a: T, b: U) => void ;; <T, U>(a: T, b: U) => T ;; <T>(a: T, b: T) => T ;; <T, U extends T>(a: T, b: U) => T ;; <T>(a: T[]) => T ;; <T>(a: T) => T[] ;; (a: string, b: number) => string | number
<T>(a: T) => T | undefined ;; <T>(a: T) => NonNullable<T> ;; <T>(a: T) => Partial<T> ;; <T>(a: T) => Readonly<T> ;; <T>(a: T) => Required<T> ;; <T>(a: T) => keyof T ;; <T>(a: T) => {} ;; <T>(a: T) => T & Named ;; <T>(a: T) => Awaited<T> ;; <T>(a: T) => T extends string ? 1 : 2 ;; <T>(a: T) => 1 | 2 ;; <T extends Named>(a: T) => T['a'] ;; <T extends Named>(a: T) => Weak
<T, K extends keyof T>(a: T, b: K) => T[K] ;; <T, K extends keyof T>(a: T, b: K) => Pick<T, K> ;; <A extends unknown[]>(...all: A) => void ;; <A extends unknown[]>(...all: A) => A ;; <A extends unknown[]>(a: string, ...all: A) => [string, ...A] ;; <T extends string>(a: T) => ~a#{T}~ ;; <T>(f: (a: T) => void, a: T) => void

Out<string> ;; Out<'a'> ;; Out<void> ;; Out<any> ;; In<string> ;; In<'a'> ;; In<any> ;; In<never> ;; Both<string> ;; Both<'a'> ;; Fixed<string> ;; Fixed<'a'> ;; Fixed<never> ;; Fixed<any> ;; [FixedAlias<string>] ;; [FixedAlias<'a'>] ;; Phantom<1> ;; Phantom<2>
Chooses<'a'> ;; Chooses<'b'> ;; Chooses<string> ;; Chooses<string | 1> ;; Chooses<any> ;; Matches<string> ;; Matches<'a'> ;; Keyed<Named> ;; Keyed<{ a: 1 }> ;; Keyed<Weak> ;; Demands<Weak> ;; Demands<{ a?: string }> ;; Listens<string> ;; Listens<'a'>
Picks<Person, 'id'> ;; Picks<Person, 'id' | 'name'> ;; Maps<string> ;; Maps<'a'> ;; Feeds<string> ;; Feeds<'a'> ;; Narrows<string> ;; Narrows<'a'> ;; Spreads<[]> ;; Spreads<[string]> ;; Spreads<[string?]> ;; Spreads<string[]>
Out<Weak> ;; Out<{ c: 1 }> ;; Out<unknown> ;; WeakMap<Named, 1> ;; WeakMap<object, 1> ;; WeakRef<Named> ;; ReadableStream<string> ;; ReadableStream<'a'> ;; WritableStream<string> ;; WritableStream<'a'> ;; Generator<string, void, string> ;; Generator<string, void, 'a'> ;; PromiseLike<'a'> ;; CustomEvent<string> ;; Event
{ a?: string; [key: string]: string | undefined } ;; { a: Weak } | { b: 1 } ;; Named & Weak ;; { a: 'a' } & { [key: string]: string } ;; Text | undefined ;; Num | 5 ;; 'a' & Text ;; { new (): Named; a: string } ;; { then(f: (a: string) => void): void } ;; [first: Weak] ;; [{ c: 1 }]
<T extends Named>(a: T) => T ;; <T extends Weak>(a: T) => T ;; <T extends string | undefined>(a: T) => T ;; <T extends Named>(a: T) => Named ;; <T extends Named>(a: T) => { [key: string]: string } ;; <T extends Named>(a: T) => keyof T ;; <T extends Named>(a: T) => 'a' ;; <T extends unknown[]>(a: T) => [...T] ;; <T extends unknown[]>(a: T) => T ;; <T extends readonly unknown[]>(a: T) => unknown[] ;; <T = string>() => T[] ;; () => string[]
Chain ;; Late ;; Ping ;; Ping2 ;; Pong ;; Pong2 ;; Grows<string> ;; Grows<'a'> ;; Json
`)

/** Each of these is asked about with what the compiler prints for it. */
export const computed = list(`
keyof Person ;; keyof Dictionary ;; keyof Record<string, 1> ;; keyof (Circle | Square) ;; keyof (Circle & Named) ;; keyof Secret ;; keyof typeof Text ;; keyof unknown ;; keyof { 0: 1; [one]: 2 } ;; keyof { [key: number]: 1 }
Person['age'] ;; (Circle | Square)['kind'] ;; [1, 2?]['length'] ;; [1, ...string[]][3] ;; string['length'] ;; Dictionary[1] ;; (typeof Text)[keyof typeof Text]
Partial<Person> ;; Required<Person> ;; Readonly<[1, 2]> ;; Partial<[1, ...string[]]> ;; Required<[1?, 2?]> ;; Required<(1 | undefined)[]> ;; Partial<string> ;; Partial<Circle | Square> ;; Omit<Circle | Square, 'side'> ;; Omit<Dictionary & Named, 'a'> ;; Pick<Person, 'age' | 'id'> ;; Record<Num, 1> ;; Partial<any> ;; Partial<unknown>
Boxed<[1, 2?, ...3[]]> ;; Boxed<readonly string[]> ;; Boxed<{ a?: 1 }> ;; Boxed<[...1[], 2]> ;; Flat<Circle & Named> ;; Flat<Circle & Square> ;; Required<{ a?: 1 | undefined }> ;; Required<{ a: 1 | undefined }>
Exclude<Text, Text.A> ;; Exclude<boolean, true> ;; Extract<Circle | Square, { kind: 'circle' }> ;; NonNullable<string | null> ;; NonNullable<unknown> ;; Extract<keyof Person, ~#{string}e~> ;; NoInfer<'a'>
Parameters<(a: 1, b?: 2, ...c: 3[]) => void> ;; Parameters<typeof overloaded> ;; ReturnType<typeof overloaded> ;; ReturnType<<T extends string>(a: T) => T> ;; ReturnType<any> ;; Parameters<any> ;; ReturnType<never> ;; ConstructorParameters<typeof Cell<1>> ;; InstanceType<typeof Cell> ;; InstanceType<typeof Shape>
ThisParameterType<(this: Date) => 1> ;; OmitThisParameter<(this: Date, a: 1) => 2> ;; Awaited<Promise<Promise<1>> | 2> ;; Awaited<PromiseLike<1> | null> ;; Awaited<{ then(f: (a: 1) => void): void }> ;; Awaited<any>
Equal<1, 1> ;; Equal<1, number> ;; Equal<any, unknown> ;; Equal<{ a: 1 }, { a: 1 }> ;; Equal<{ a: 1 }, { readonly a: 1 }> ;; Equal<1 | 2, 2 | 1> ;; Equal<Named, { a: string }> ;; Equal<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }> ;; Equal<Person['name'], string> ;; Equal<never, never> ;; Equal<[1], [Person['id']]>
IsAny<any> ;; IsAny<unknown> ;; IsNever<never> ;; IsNever<1 & 2> ;; IsNever<Circle & Square> ;; IsNever<{ a: string } & { a: number }> ;; IsNever<{ a: 1 } & { a: string }> ;; IsNever<Text.A & 'a'> ;; IsNever<{ k: Text.A } & { k: Text.B }> ;; IsNever<null & {}> ;; IsUnion<1 | 2> ;; IsUnion<1> ;; IsUnion<boolean> ;; AllOf<Circle | Named>
Split<'a.b.c', '.'> ;; Split<'abc', ''> ;; Split<string, '.'> ;; Join<['a', 'b'], '-'> ;; Trim<'  a '> ;; Camel<'a_bc_d'> ;; Digits<'12'> ;; Digits<'012'> ;; Digits<'a'> ;; ~#{1 | 2}#{boolean}~ ;; ~#{Num}~ ;; Uppercase<'ß'> ;; Capitalize<~a#{string}~> ;; Uppercase<Text>
Reverse<[1, 2, 3]> ;; Repeat<3> ;; Repeat<200>['length'] ;; [...[1, 2?], ...3[]] ;; [...1[], ...[2?]] ;; [...([1] | [2]), 3] ;; Item<[1, 2?]> ;; Item<[]> ;; Item<Strings> ;; Item<string> ;; Item<any> ;; Item<string[] & Named>
DeepPartial<{ a: { b: 1[] }; f(): void }> ;; RequiredKeys<Person> ;; WritableKeys<Person> ;; KnownKeys<{ [key: string]: 1; a: 1 }> ;; Paths<{ a: { b: 1; c: { d: 2 } } }> ;; AtLeastOne<Weak>
Same<{ a: 1; b: 2 }> ;; Same<{ a: string; b: number }> ;; Same<{ a: 1 }> ;; Result<() => void> ;; Result<(() => 1) | (() => 2)> ;; Result<(() => 1) & (() => 2)> ;; Result<Function> ;; Result<any> ;; First<() => void> ;; First<(a?: 1) => void> ;; First<(...all: 1[]) => void>
Is<any, string> ;; Is<never, string> ;; Is<Named, Weak> ;; Is<{ c: 1 }, Weak> ;; Is<Named, Record<string, unknown>> ;; Is<{ a: 1 }, Record<string, unknown>> ;; Is<() => void, object> ;; Is<1, Num> ;; Is<[], {}> ;; Is<unknown, {} | null | undefined> ;; Is<void, undefined> ;; Is<Date, Function> ;; Is<string, Iterable<string>> ;; Is<object, Record<string, any>>
`)
