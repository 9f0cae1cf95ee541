// Each type follows JSON values that it accepts and rejects. scripts/checks/check-openpkg.mjs holds tsc to
// these verdicts, and DataTypesTest the schemas.

// accepts "", "a"
// rejects 1, null, [], {}
export type Text = string

// rejects 1, null, {}
export type Nothing = never

// accepts 1, null, {}, []
export type Anything = unknown

// accepts 1, "a", {}, []
// rejects null
export type NotNull = {}

// accepts {}, []
// rejects 1, "a", null
export type NoPrimitive = object

// accepts "low", -1, 0.5, true, null
// rejects "mid", 1, false, {}
export type Level = 'low' | 'high' | -1 | 0.5 | true | null

// accepts "auto", 3, [], [true]
// rejects "none", [1], null
export type Mixed = 'auto' | number | boolean[]

// accepts "a", "b"
// rejects 1, null
export type Open = 'a' | (string & {})

// accepts {"id":1,"name":"a","manager":null}, {"id":1,"name":"a","email":"e","manager":{"id":2,"name":"b","manager":null}}
// rejects {"id":1,"name":"a"}, {"id":"1","name":"a","manager":null}, {"id":1,"name":"a","email":null,"manager":null}, {"id":1,"name":"a","manager":{}}, [], null
export interface User { id: number; name: string; email?: string | undefined; manager: User | null }

// accepts {"x":1,"y":2}
// rejects {"x":1}
export interface Point { x: number; y: number; label?: string }

// accepts {"x":1,"y":2,"colour":"red"}
// rejects {"x":2,"y":2,"colour":"red"}, {"x":1,"colour":"red"}
export interface Pixel extends Point { x: 0 | 1; colour: string }

// accepts {"a":"","b":1}
// rejects {"a":""}, {"b":1}
export interface Twice { a: string }
export interface Twice { b: number }

// accepts {"id":"a","total":1}
// rejects {"id":"a"}, {"id":"a","total":"1"}
export class Account { static count: number; readonly id: string; get total(): number; note?: string }

// accepts {"kind":"circle","r":1,"id":""}, {"kind":"square","side":1,"id":""}
// rejects {"kind":"circle","side":1,"id":""}, {"kind":"oval","id":""}
export type Shape = { kind: 'circle'; r: number; id: string } | { kind: 'square'; side: number; id: string }

// accepts {"x":1,"y":2,"name":""}
// rejects {"x":1,"y":2}, {"name":""}
export type Named = Point & { name: string }

// accepts 1, null, [1,{"a":[null]}]
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

// accepts 1, [[1,[2]]]
// rejects [[1,["2"]]]
export type Nested = number | Nested[]

// accepts [], [[1],[]]
// rejects [1], [["a"]]
export type Grid = readonly (readonly number[])[]

// accepts [], ["a"]
// rejects [1], {}
export interface Tags extends Array<string> {}

// accepts []
// rejects [1], {}
export type Empty = []

// accepts ["a",1]
// rejects [], ["a"], [1,"a"], ["a",1,2]
export type Pair = [name: string, age: number]

// accepts [1], [1,2]
// rejects [], [1,null], [1,2,3]
export type Span = [number, number?]

// accepts ["a"], ["a",1,2]
// rejects [], ["a","b"], [1]
export type Row = [string, ...number[]]

// accepts ["a",1,true]
// rejects ["a",1], ["a",true,1]
export type Spread = [...Pair, boolean]

// accepts ["a",true], ["a",1,2,true]
// rejects ["a"], [1,true], ["a",null,true]
export type Ends = [string, ...number[], boolean]

// accepts {"total":1,"a":2}
// rejects {"a":2}, {"total":1,"a":"2"}
export interface Counts { total: number; [key: string]: number }

// accepts {}, {"1":"a"}
// rejects {"1":1}
export type Sparse = { [index: number]: string }

// accepts {"data-a":1}
// rejects {"data-a":"1"}
export type Data = { [key: `data-${string}`]: number }

// accepts {}, {"a":1}
// rejects {"a":null}, {"a":"1"}, [], 1
export type Scores = Record<string, number | undefined>

// accepts {"min":{"x":0,"y":0},"max":{"x":1,"y":1}}
// rejects {"min":{"x":0,"y":0}}, {"min":{},"max":{}}
export type Corners = Record<'min' | 'max', Point>

// accepts {}
// rejects {"a":1}
export type NoKeys = Record<string, never>

// accepts 1, 2
// rejects 3, "Low"
export enum Priority { Low = 1, High = 2 }

// accepts 2
// rejects 1
export type Urgent = Priority.High

// accepts "Low"
// rejects "Mid", 1
export type PriorityName = keyof typeof Priority

// accepts {"1":"a","2":"b"}
// rejects {"1":"a"}
export type ByPriority = Record<Priority, string>

// accepts {}, {"x":1}
// rejects {"x":"1"}, {"x":null}
export type Patch = Partial<Point>

// accepts {"x":1,"y":2,"label":""}
// rejects {"x":1,"y":2}
export type Full = Required<Point>

// accepts {"email":""}
// rejects {}, {"email":null}
export type FullUser = Required<Pick<User, 'email'>>

// accepts {"x":1,"y":2}
// rejects {"x":1}
export type Frozen = Readonly<Point>

// accepts {"y":1}, {"y":1,"label":""}
// rejects {}, {"y":1,"label":1}
export type Picked = Pick<Pixel, 'y' | 'label'>

// accepts {"colour":""}
// rejects {}, {"colour":1}
export type Omitted = Omit<Pixel, keyof Point>

// accepts {"x":1}, {"x":1,"name":""}
// rejects {}, {"x":1,"name":1}
export type Draft = Partial<Omit<Named, 'x'>> & Pick<Named, 'x'>

// accepts {"x":"","y":1}
// rejects {"x":1,"y":1}, {"x":""}
export interface Moved extends Omit<Point, 'x'> { x: string }

// accepts {"kind":"circle"}
// rejects {"kind":"oval"}, {}
export type Common = Omit<Shape, 'id'>

// accepts {}, {"kind":"circle"}
// rejects {"kind":"oval"}
export type AnyPart = Partial<Shape>

// accepts {}, {"a":1}
// rejects {"a":""}
export type Loose = Omit<Counts, 'other'>

// accepts [], ["a"]
// rejects [1], ["a",1,2]
export type ShortPair = Partial<Pair>

// accepts "x", "y"
// rejects "label"
export type Axis = Exclude<keyof Point, 'label'>

// accepts "low"
// rejects -1, "mid"
export type Word = Extract<Level, string>

// accepts {"id":1,"name":"a","manager":null}
// rejects null, {}
export type Manager = NonNullable<User['manager']>

// accepts "circle", "square"
// rejects "oval"
export type Kind = Shape['kind']

// accepts "s"
// rejects "l"
export type Size = (typeof SIZES)[number]
export declare const SIZES: readonly ['s', 'm']

// accepts {"x":true,"y":false}
// rejects {"x":true}, {"x":1,"y":2}
export type Flags = { [K in keyof Point]: boolean }

// accepts {"x":null,"y":1,"label":""}
// rejects {"x":1,"y":1}
export type Strict = { [K in keyof Point]-?: Point[K] | null }

// accepts "1px", "-0.5em"
// rejects "px", "1pt", "a1px", 1
export type Length = `${number}${'px' | 'em'}`

// accepts "/api.v1/", "/api.v1/a/b"
// rejects "/apixv1/a", "api.v1/"
export type Route = `/api.v1/${string}`

// accepts {"items":[]}, {"items":[{"x":1,"y":2}]}
// rejects {"items":[{}]}, {}
export type Points = Page<Point>
interface Page<T = string> { items: T[]; next?: string }

// accepts {"items":["a"]}
// rejects {"items":[1]}
export type Words = Page

// accepts {"items":[1],"total":1}
// rejects {"items":["a"],"total":1}
export interface Numbers extends Page<number> { total: number }

// accepts {"ok":true,"value":{"items":[1]}}, {"ok":false,"error":""}
// rejects {"ok":true,"value":{"items":["a"]}}, {"ok":false,"error":1}
export type Outcome = Result<Page<number>, string>
type Result<T, E> = { ok: true; value: T } | { ok: false; error: E }

// accepts {"value":"a","children":[{"value":"b","children":[]}]}
// rejects {"value":1,"children":[]}, {"value":"a","children":[{}]}, {"value":"a","children":[{"value":1,"children":[]}]}
export type Family = Tree<string>
interface Tree<T> { value: T; children: Tree<T>[] }

// accepts {"x":1}
// rejects {"y":1}, {"x":1,"y":""}
export type Label = Optional<Point, 'y'>
type Optional<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>

// accepts {"x":1,"y":2,"label":""}
// rejects {"x":1,"y":2}
export type Labelled = Insist<Point, 'label'>
type Insist<T, K extends keyof T> = T & { [_ in K]: {} }

// accepts {"a":1}, {"a":1,"b":2}
// rejects {"a":1,"b":""}
export type Tally = Record<'a' | (string & {}), number>

// accepts {"kind":"circle","r":1,"id":""}
// rejects {"kind":"square","side":1,"id":""}
export type Circle = Extract<Shape, { kind: 'circle' }>

// accepts 1
// rejects "a", [1]
export type Unpacked = Item<number[]>
type Item<T> = T extends (infer U)[] ? U : T

// accepts {"getX":1,"getY":2}
// rejects {"x":1,"y":2}
export type Getters = { [K in keyof Point as `get${Capitalize<K>}`]: Point[K] }

// accepts ["a"]
// rejects [1], []
export type Arguments = Parameters<(name: string) => void>

// accepts {"a":{"b":{"c":{"d":1}}}}
// rejects {"a":{"b":{"c":{"d":""}}}}
export type Deep = { a: { b: { c: { d: number } } } }

// accepts {"at":{"lat":1}}
// rejects {"at":{"x":1,"y":2}}
export type Qualified = Geo.Place
declare namespace Geo { interface Point { lat: number } interface Place { at: Point } }
