import { finish, same, thrownBy } from '../expect.mjs'

same([await Array.fromAsync([Promise.resolve(1), 2], value => value * 2), Error.isError(new TypeError()), Error.isError({})], [[2, 4], true, false])
same([typeof WebAssembly.Module, await WebAssembly.compile(new Uint8Array(1)).catch(() => 'rejected'), new WebAssembly.RuntimeError('a').name], ['function', 'rejected', 'RuntimeError'])

const view = new DataView(new ArrayBuffer(2))
view.setFloat16(0, -1.5, true)
same([view.getUint16(0, true), view.getFloat16(0, true)], [0xbe00, -1.5])
same([1.337, 2049, 2051, 65519, 65520, 6e-8, 2.9e-8, NaN].map(Math.f16round).map(String), ['1.3369140625', '2048', '2052', '65504', 'Infinity', '5.960464477539063e-8', '0', 'NaN'])
same(Object.getOwnPropertyDescriptor(DisposableStack, 'prototype').writable, false)

const halves = new Float16Array(new ArrayBuffer(6, { maxByteLength: 8 }), 2)
halves.set([1.337, -65520])
halves.buffer.resize(8)
same([[...halves].map(String), new Uint16Array(halves.buffer)[1], Object.is(Math.f16round(-0), -0)], [['1.3369140625', '-Infinity', '0'], 0x3d59, true])
same([halves[Symbol.toStringTag], ArrayBuffer.isView(halves), [...new Float32Array(Float16Array.of(0.1))], [...new Float16Array(Uint8Array.of(3))]], ['Float16Array', true, [0.0999755859375], [3]])
same([...new Float16Array(new SharedArrayBuffer(4)).fill(2.5).map(half => half * 2)], [5, 5])

same([JSON.stringify([JSON.rawJSON('1e1000')]), JSON.isRawJSON(JSON.rawJSON('1')), JSON.isRawJSON({ rawJSON: '1' })], ['[1e1000]', true, false])
same(thrownBy(() => JSON.rawJSON('{}')).name, 'SyntaxError')

const hebrew = new Intl.Locale('he-IL')
same([hebrew.getWeekInfo().firstDay, hebrew.weekInfo.weekend, hebrew.textInfo, hebrew.getTimeZones()], [7, [5, 6], { direction: 'rtl' }, ['Asia/Jerusalem']])
same([hebrew.calendars.slice(0, 2), hebrew.collations, hebrew.hourCycles, hebrew.numberingSystems], [['gregory', 'hebrew'], ['emoji', 'eor'], ['h23'], ['latn']])

const iterators = [function* () { yield 1 }(), async function* () { yield 1 }()]
iterators[0][Symbol.dispose]()
await iterators[1][Symbol.asyncDispose]()
same([iterators[0].next().done, (await iterators[1].next()).done], [true, true])

const closed = []
const stack = new DisposableStack()
stack.use({ [Symbol.dispose]: () => closed.push('used') })
stack.adopt('adopted', value => closed.push(value))
for (const message of ['last', 'first']) stack.defer(() => { throw new Error(message) })
const failure = thrownBy(() => stack[Symbol.dispose]())
same([closed, stack.disposed, failure.name, failure.error.message, failure.suppressed.message], [['adopted', 'used'], true, 'SuppressedError', 'last', 'first'])

export const checked = finish()
