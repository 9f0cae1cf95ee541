import { finish, same, thrownBy } from '../expect.mjs'

same([await Array.fromAsync([Promise.resolve(1), 2], value => value * 2), Error.isError(new TypeError()), Error.isError({})], [[2, 4], true, false])
same([typeof WebAssembly.Module, await WebAssembly.compile(new Uint8Array(1)).catch(() => 'rejected'), new WebAssembly.RuntimeError('a').name], ['function', 'rejected', 'RuntimeError'])

const closed = []
const stack = new DisposableStack()
stack.use({ [Symbol.dispose]: () => closed.push('used') })
stack.adopt('adopted', value => closed.push(value))
for (const message of ['last', 'first']) stack.defer(() => { throw new Error(message) })
const failure = thrownBy(() => stack[Symbol.dispose]())
same([closed, stack.disposed, failure.name, failure.error.message, failure.suppressed.message], [['adopted', 'used'], true, 'SuppressedError', 'last', 'first'])

export const checked = finish()
