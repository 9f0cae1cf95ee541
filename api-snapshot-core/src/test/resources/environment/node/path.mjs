import path from 'node:path'
import { finish, same, thrownBy } from '../expect.mjs'

same([path.join('a', '../b', './c/'), path.join('/', '/a'), path.join(), path.join('..', '..', 'a')], ['b/c/', '/a', '.', '../../a'])
same([path.resolve('/a', 'b', '/c', '../d/'), path.normalize('/../a//b/.'), path.normalize('./')], ['/d', '/a/b', './'])
same([path.relative('/a/b', '/a/c/d'), path.relative('/a', '/a'), path.relative('/', '/a')], ['../c/d', '', 'a'])
same(['/a/b/', '/a', 'a', '/'].map(path.dirname), ['/a', '/', '.', '/'])
same(['a.tar.gz', '.profile', 'a.', '..', 'a.b/c'].map(path.extname), ['.gz', '', '.', '', ''])
same([path.basename('/a/b.js', '.js'), path.basename('/a/b/')], ['b', 'b'])
same(path.parse('/a/b.txt'), { root: '/', dir: '/a', base: 'b.txt', ext: '.txt', name: 'b' })
same([path.format({ dir: 'a', name: 'b', ext: 'js' }), path.format({ root: '/', base: 'a' })], ['a/b.js', '/a'])
same([path.win32.join('C:/a', '..', 'b'), path.win32.resolve('C:\\a', 'b'), path.win32.isAbsolute('C:a'), path.win32.parse('\\\\s\\h\\a').root], ['C:\\b', 'C:\\a\\b', false, '\\\\s\\h\\'])
same(thrownBy(() => path.join('a', 1)).code, 'ERR_INVALID_ARG_TYPE')

export const checked = finish()
