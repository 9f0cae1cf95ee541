import querystring from 'node:querystring'
import url from 'node:url'
import { finish, same, thrownBy } from '../expect.mjs'

const hrefOf = ([input, base]) => URL.parse(input, base)?.href ?? null

same([['../c?x#y', 'https://a.test/a/b/'], ['//b.test', 'https://a.test'], ['', 'https://a.test/p?q#h'], ['?z', 'https://a.test/p?q'], ['./a b', 'file:///x/y.js']].map(hrefOf),
  ['https://a.test/a/c?x#y', 'https://b.test/', 'https://a.test/p?q', 'https://a.test/p?z', 'file:///x/a%20b'])
same([['HTTP://U:p@A.test:80\\a/%2e%2E/é'], ['data:text/plain,a b'], ['http://0x7f.1'], ['http://bücher.test'], ['pg://h:5/db'], ['http://[::1]:8/']].map(hrefOf),
  ['http://U:p@a.test/%C3%A9', 'data:text/plain,a b', 'http://127.0.0.1/', 'http://xn--bcher-kva.test/', 'pg://h:5/db', 'http://[::1]:8/'])
same([['a'], ['http://'], ['http://a b'], ['http://a:99999'], ['b', 'mailto:a']].map(hrefOf), [null, null, null, null, null])
same(thrownBy(() => new URL('nope')).code, 'ERR_INVALID_URL')

const address = new URL('https://a.test/p?a=1')
address.searchParams.append('b', 'x y&')
Object.assign(address, { port: 8080, pathname: 'q', hash: 'top' })
same([address.href, address.origin, address.searchParams.get('b')], ['https://a.test:8080/q?a=1&b=x+y%26#top', 'https://a.test:8080', 'x y&'])

const params = new URLSearchParams('?b=1&a=%C3%A9&b=2&c=%')
params.set('b', 3)
params.sort()
same([...params], [['a', 'é'], ['b', '3'], ['c', '%']])

same([url.fileURLToPath('file:///a%20b/c'), url.pathToFileURL('/a b/#c/').href], ['/a b/c', 'file:///a%20b/%23c/'])
same({ ...url.parse('http://u:p@a.test:81/p?x=1#h', true) }, {
  protocol: 'http:', slashes: true, auth: 'u:p', host: 'a.test:81', port: '81', hostname: 'a.test', hash: '#h', search: '?x=1', query: { x: '1' },
  pathname: '/p', path: '/p?x=1', href: 'http://u:p@a.test:81/p?x=1#h',
})
same([url.format({ protocol: 'https', hostname: 'a.test', pathname: 'p', query: { a: 1 } }), url.resolve('/a/b', 'c')], ['https://a.test/p?a=1', '/a/c'])
same([querystring.parse('a=1&a=2&b=x+y'), querystring.stringify({ a: [1, 2], b: 'x y' })], [{ a: ['1', '2'], b: 'x y' }, 'a=1&a=2&b=x%20y'])

export const checked = finish()
