import assert from 'node:assert'
import { AsyncLocalStorage } from 'node:async_hooks'
import diagnostics from 'node:diagnostics_channel'
import net from 'node:net'
import util from 'node:util'
import vm from 'node:vm'
import { finish, same, thrownBy } from '../expect.mjs'

same(util.format('%s:%d:%j %% %i', 'a', '2', { b: 1 }, 3.5, [1, 'x']), 'a:2:{"b":1} % 3 [ 1, \'x\' ]')
same(util.inspect({ a: new Map([[1, { b: [1] }]]), 'x-y': util.format, n: 1n }, { breakLength: Infinity, compact: true }), '{ a: Map(1) { 1 => { b: [Array] } }, \'x-y\': [Function: format], n: 1n }')
same([util.types.isDate(new Date()), util.types.isDate(Object.create(Date.prototype)), util.types.isUint8Array(Buffer.of()), util.types.isNativeError(new TypeError())], [true, false, true, true])
same([util.isDeepStrictEqual(new Set([{ a: 1 }]), new Set([{ a: 1 }])), util.isDeepStrictEqual([1], ['1']), util.stripVTControlCharacters('\x1b[1ma\x1b[22m')], [true, false, 'a'])

const doubled = util.promisify(function double(value, done) { done(null, value * 2) })
same([doubled.name, doubled.length, await doubled(2), await util.promisify(setTimeout)(5, 'late')], ['double', 2, 4, 'late'])
same(util.deprecate((left, right) => left + right, 'old').length, 2)

assert.deepEqual({ a: 1 }, { a: '1' })
assert.throws(() => assert.strict.equal(1, '1'), { code: 'ERR_ASSERTION' })
same([thrownBy(() => assert(false, 'why')).message, thrownBy(() => assert.fail()) instanceof assert.AssertionError], ['why', true])

const storage = new AsyncLocalStorage()
same([storage.run(1, () => AsyncLocalStorage.bind(() => storage.getStore()))(), storage.getStore() ?? null], [1, null])

const heard = []
diagnostics.subscribe('tracing:job:end', message => heard.push(message.result))
same([diagnostics.tracingChannel('job').traceSync(() => 7), heard, diagnostics.channel('other').hasSubscribers], [7, [7], false])

const context = vm.createContext({ a: 1 })
same([vm.runInContext('var b = a + 1; c = typeof process; b', context), context.b, context.c, vm.runInThisContext('1 + 1')], [2, 2, 'undefined', 2])
same(['1.2.3.4', '::1', '::ffff:1.2.3.4', '1.2.3', '1::2::3'].map(net.isIP), [4, 6, 6, 0, 0])

export const checked = finish()
