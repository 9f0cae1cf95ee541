import { EXTERNREF, F32, F64, FUNCREF, FUNCTION, GLOBAL, I32, I64, MEMORY, TABLE, assemble, body, running, signature, text } from '../assemble.mjs'
import { finish, same, thrownBy } from '../expect.mjs'

const [GET, CALL, CONST, END] = [0x20, 0x10, 0x41, 0x0b]
const bytes = assemble({
  types: [signature([I32], [I32]), signature([I64, F32, F64, EXTERNREF], [EXTERNREF, F64, F32, I64])],
  imports: [[...text('env'), ...text('twice'), FUNCTION, 0], [...text('env'), ...text('base'), GLOBAL, I32, 0]],
  functions: [0, 0, 0, 1, 0],
  tables: [[FUNCREF, 0, 2]],
  memories: [[1, 1, 3]],
  globals: [[I32, 1, CONST, 7, END]],
  exports: [
    ...['viaHost', 'load', 'grow', 'reverse', 'viaTable'].map((name, i) => [...text(name), FUNCTION, i + 1]),
    [...text('memory'), MEMORY, 0], [...text('table'), TABLE, 0], [...text('counter'), GLOBAL, 1],
  ],
  elements: [[0, CONST, 0, END, 1, 2]],
  code: [
    body(GET, 0, CALL, 0, 0x23, 1, 0x6a),
    body(GET, 0, 0x2d, 0, 0),
    body(GET, 0, 0x40, 0),
    body(GET, 3, GET, 2, GET, 1, GET, 0),
    body(GET, 0, CONST, 1, 0x11, 0, 0),
  ],
  data: [[0, 0x23, 0, END, ...text('hi')]],
})
const imports = { env: { twice: value => value * 2, base: 16 } }

const module = new WebAssembly.Module(bytes)
same(WebAssembly.Module.imports(module), [{ module: 'env', name: 'twice', kind: 'function' }, { module: 'env', name: 'base', kind: 'global' }])
same(WebAssembly.Module.exports(module).at(-1), { name: 'counter', kind: 'global' })
same([WebAssembly.validate(bytes), WebAssembly.validate(bytes.slice(0, -1)), WebAssembly.validate(new Uint8Array(8))], [true, false, false])

const { exports } = new WebAssembly.Instance(module, imports)
same(Object.keys(exports), ['viaHost', 'load', 'grow', 'reverse', 'viaTable', 'memory', 'table', 'counter'])
same([exports.reverse.name, exports.reverse.length, Object.isFrozen(exports), exports.memory instanceof WebAssembly.Memory], ['4', 4, true, true])
same(exports.reverse(-(2n ** 63n), 0.1, 0.1, { a: 1 }), [{ a: 1 }, 0.1, Math.fround(0.1), -(2n ** 63n)])

exports.counter.value += 1
same(exports.viaHost(-10), -12)

const memory = new Uint8Array(exports.memory.buffer)
memory[0] = 200
same([exports.load(0), String.fromCharCode(memory[16], memory[17])], [200, 'hi'])
same([exports.grow(1), memory.length, exports.memory.buffer.byteLength, new Uint8Array(exports.memory.buffer)[0]], [1, 0, 131072, 200])
same([exports.memory.grow(1), thrownBy(() => exports.memory.grow(1)).name], [2, 'RangeError'])

same([exports.table.get(0) === exports.load, exports.table.get(1), exports.table.grow(1), exports.table.length], [true, null, 2, 3])
exports.table.set(1, exports.viaHost)
same(exports.viaTable(1), 10)

const things = new WebAssembly.Table({ element: 'externref', initial: 1 })
things.grow(1, 'thing')
same([typeof things.get(0), things.get(1), thrownBy(() => things.get(2)).name], ['undefined', 'thing', 'RangeError'])

const given = new WebAssembly.Memory({ initial: 1 })
await WebAssembly.instantiate(assemble({ imports: [[...text('a'), ...text('b'), MEMORY, 0, 1]], data: [[0, CONST, 0, END, ...text('x')]] }), { a: { b: given } })
same(new Uint8Array(given.buffer)[0], 120)
same(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer instanceof SharedArrayBuffer, true)

same(thrownBy(() => exports.load(-1)) instanceof WebAssembly.RuntimeError, true)
same(thrownBy((await WebAssembly.instantiate(running(0))).instance.exports.run).name, 'RuntimeError')
same([{}, { env: {} }].map(wrong => thrownBy(() => new WebAssembly.Instance(module, wrong)).name), ['TypeError', 'LinkError'])
const failing = await WebAssembly.instantiate(await WebAssembly.compile(bytes), { env: { base: 0, twice() { throw new Error('mine') } } })
same([thrownBy(failing.exports.viaHost).message, failing.exports.load(0)], ['mine', 104])

const response = new Response(bytes, { headers: { 'content-type': 'application/wasm' } })
same((await WebAssembly.instantiateStreaming(response, imports)).instance.exports.viaHost(1), 9)

export const checked = finish()
