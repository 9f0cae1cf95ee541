import { finish, same, thrownBy } from '../expect.mjs'

const original = { list: [new Date(0)], map: new Map([[1, /a/g]]), bytes: Uint8Array.of(1) }
original.self = original
const copy = structuredClone(original)
same([copy.self === copy, copy.list[0] === original.list[0], copy.list[0].getTime(), String(copy.map.get(1)), [...copy.bytes]], [true, false, 0, '/a/g', [1]])
same(thrownBy(() => structuredClone({ run() {} })).name, 'DataCloneError')

const headers = new Headers({ B: '1', a: '2' })
headers.append('b', '3')
same([...headers], [['a', '2'], ['b', '1, 3']])

class Reply extends Response {}
same([await Response.json({ a: 1 }).json(), new Reply('x', { status: 404 }).ok, new Reply('x').headers.get('content-type')], [{ a: 1 }, false, 'text/plain;charset=UTF-8'])
const request = new Request('https://a.test', { method: 'post', body: new URLSearchParams({ a: 1 }) })
same([request.url, request.method, await request.text(), request.bodyUsed], ['https://a.test/', 'POST', 'a=1', true])
same([await new File(['a', new Blob(['é'])], 'f').text(), new Blob(['é']).size], ['aé', 2])
same([navigator.userAgent, performance.now() <= performance.now(), performance.mark('m').entryType], ['Node.js/24', true, 'mark'])

export const checked = finish()
