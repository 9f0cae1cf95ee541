import { finish, same } from '../expect.mjs'

same([window === globalThis, self === window, typeof Buffer, process.env.NODE_ENV ?? null, location.href], [true, true, 'undefined', null, 'http://localhost/'])
same([document.body instanceof HTMLBodyElement, document.body instanceof EventTarget, document.nodeType === Node.DOCUMENT_NODE, 'adoptedStyleSheets' in Document.prototype], [true, true, true, true])

const list = document.body.appendChild(document.createElement('ul'))
list.innerHTML = '<li class="a b" data-n=1>x &amp; y<br></li><!--c--><li>z</li>'
list.lastChild.classList.toggle('last')
same([list.querySelector('ul > .a[data-n="1"]').textContent, document.querySelectorAll('li:not(.a), body').length], ['x & y', 2])
same(list.cloneNode(true).outerHTML, '<ul><li class="a b" data-n="1">x &amp; y<br></li><!--c--><li class="last">z</li></ul>')

const walker = document.createTreeWalker(list, NodeFilter.SHOW_COMMENT)
same([walker.nextNode().data, walker.nextNode()], ['c', null])

const heard = []
addEventListener('click', event => heard.push(event.target.tagName))
list.firstChild.dispatchEvent(new MouseEvent('click', { bubbles: true }))
same(heard, ['LI'])

list.style.setProperty('font-size', '1px')
localStorage.setItem('n', 1)
same([list.style.fontSize, 'transform' in list.style, localStorage.getItem('n'), matchMedia('print').matches], ['1px', true, '1', false])
same(typeof await new Promise(requestAnimationFrame), 'number')

export const checked = finish()
