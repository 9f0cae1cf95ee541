import { finish, same, thrownBy } from '../expect.mjs'

same([await Array.fromAsync([Promise.resolve(1), 2], value => value * 2), Error.isError(new TypeError()), Error.isError({})], [[2, 4], true, false])
same([typeof WebAssembly.Module, await WebAssembly.compile(new Uint8Array(1)).catch(() => 'rejected'), new WebAssembly.RuntimeError('a').name], ['function', 'rejected', 'RuntimeError'])

const view = new DataView(new ArrayBuffer(2))
view.setFloat16(0, -1.5, true)
same([view.getUint16(0, true), view.getFloat16(0, true)], [0xbe00, -1.5])
same([1.337, 2049, 2051, 65519, 65520, 6e-8, 2.9e-8, NaN].map(Math.f16round).map(String), ['1.3369140625', '2048', '2052', '65504', 'Infinity', '5.960464477539063e-8', '0', 'NaN'])
same(Object.getOwnPropertyDescriptor(DisposableStack, 'prototype').writable, false)

const closed = []
const stack = new DisposableStack()
stack.use({ [Symbol.dispose]: () => closed.push('used') })
stack.adopt('adopted', value => closed.push(value))
for (const message of ['last', 'first']) stack.defer(() => { throw new Error(message) })
const failure = thrownBy(() => stack[Symbol.dispose]())
same([closed, stack.disposed, failure.name, failure.error.message, failure.suppressed.message], [['adopted', 'used'], true, 'SuppressedError', 'last', 'first'])

export const checked = finish()
