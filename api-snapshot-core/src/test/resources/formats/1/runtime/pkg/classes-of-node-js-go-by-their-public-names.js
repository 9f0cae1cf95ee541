import { Agent } from 'node:http'
import Stream, { Transform } from 'node:stream'
export class A extends Agent {}
export class B extends Stream {}
export class C extends EventTarget {}
export const d = new Transform()
export const e = new URL('file:///')
export const f = new AbortController()
export const g = Buffer.from('a')
export const h = new TextEncoder()
