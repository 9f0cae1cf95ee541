import nodeCrypto from 'node:crypto'
import { finish, same } from '../expect.mjs'

same(nodeCrypto.createHash('md5').update('a').update(Buffer.from('bc')).digest('hex'), '900150983cd24fb0d6963f7d28e17f72')
same(nodeCrypto.hash('sha1', 'abc', 'base64'), 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=')
same(nodeCrypto.createHmac('sha256', 'key').update('The quick brown fox jumps over the lazy dog').digest().toString('hex'), 'f7bc83f430538424b13298e6aa6fb143ef4d59a14946175997479dbc2d1a3cd8')
same(Buffer.from(await crypto.subtle.digest('SHA-256', Buffer.from('abc'))).toString('hex', 0, 4), 'ba7816bf')
same([nodeCrypto.randomBytes(7).length, crypto.getRandomValues(new Uint32Array(4)).some(Boolean), nodeCrypto.webcrypto === crypto], [7, true, true])
same(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(crypto.randomUUID()), true)
same([nodeCrypto.randomUUID() === nodeCrypto.randomUUID(), nodeCrypto.randomInt(3, 4)], [false, 3])

export const checked = finish()
