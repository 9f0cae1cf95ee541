import { EventEmitter, once } from 'node:events'
import { inherits } from 'node:util'
import { finish, same, thrownBy } from '../expect.mjs'

function Door() { EventEmitter.call(this) }
inherits(Door, EventEmitter)

const heard = []
const door = new Door().on('open', by => heard.push(`on ${by}`)).prependOnceListener('open', by => heard.push(`once ${by}`))
same([door.emit('open', 'a'), door.emit('open', 'b'), door.emit('shut'), heard], [true, true, false, ['once a', 'on a', 'on b']])
same([door.listenerCount('open'), door.removeAllListeners().eventNames(), thrownBy(() => door.emit('error', new Error('jammed'))).message], [1, [], 'jammed'])

const order = []
setTimeout(() => order.push('late'), 30)
clearTimeout(setTimeout(() => order.push('cleared'), 1))
setImmediate(() => order.push('immediate'))
process.nextTick(() => order.push('tick'))
const interval = setInterval(() => order.push('interval') === 4 && clearInterval(interval), 5)
setTimeout(() => door.emit('shut', 1), 60)
same([await once(door, 'shut'), order], [[1], ['tick', 'immediate', 'interval', 'interval', 'late']])

const controller = new AbortController()
const signal = AbortSignal.any([controller.signal])
signal.onabort = event => heard.push(event.type)
controller.abort()
same([heard.at(-1), signal.reason.name, signal.reason.code, signal.reason instanceof Error], ['abort', 'AbortError', 20, true])

const target = new EventTarget()
target.addEventListener('ask', (event) => { if (event.detail === 1) event.preventDefault() }, { once: true })
same([1, 1].map(detail => target.dispatchEvent(new CustomEvent('ask', { detail, cancelable: true }))), [false, true])

const { port1, port2 } = new MessageChannel()
port2.postMessage({ at: new Date(0) })
same(await new Promise(resolve => port1.on('message', resolve)), { at: '1970-01-01T00:00:00.000Z' })
port1.close()

export const checked = finish()
