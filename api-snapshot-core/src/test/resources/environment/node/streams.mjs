import { PassThrough, Readable, Transform, Writable } from 'node:stream'
import { json, text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { inherits } from 'node:util'
import { finish, same } from '../expect.mjs'

function Upper() { Transform.call(this) }
inherits(Upper, Transform)
Upper.prototype._transform = (chunk, encoding, done) => done(null, String(chunk).toUpperCase())
Upper.prototype._flush = done => done(null, '!')

let written = ''
const sink = new Writable({ highWaterMark: 1, write(chunk, encoding, done) { setTimeout(done, 1, void (written += chunk)) } })
await pipeline(Readable.from(['a', 'b']), new Upper(), sink)
same([written, sink.writableFinished, new Upper() instanceof Writable], ['AB!', true, true])

same((await new PassThrough({ encoding: 'utf8' }).end('é').toArray()).join(''), 'é')
same(await Readable.from([{ a: 1 }, 2]).toArray(), [{ a: 1 }, 2])

same([await json(Readable.from(['[1', Buffer.from(']')])), await text(ReadableStream.from(['é']))], [[1], 'é'])

const failing = new Readable({ read() { this.destroy(new Error('broken')) } })
same(await pipeline(failing, new PassThrough()).catch(error => error.message), 'broken')

const doubling = new TransformStream({ transform: (chunk, controller) => controller.enqueue(chunk * 2) })
same(await Array.fromAsync(ReadableStream.from([1, 2]).pipeThrough(doubling)), [2, 4])

export const checked = finish()
