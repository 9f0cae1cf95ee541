// The window's own members, where the value at rest will not do: a desktop browser on an empty page.
const clock = require('../clock.js')
const { rename } = require('../functions.js')
const { nodeGlobal } = require('../shapes.js')
const { create, interfaceNamed } = require('./interfaces.js')

const PAGE = 'http://localhost/'
const AGENT = '5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36'
const [WIDTH, HEIGHT] = [1280, 720]
const NODE_FILTER = { FILTER_ACCEPT: 1, FILTER_REJECT: 2, FILTER_SKIP: 3, SHOW_ALL: 0xffffffff, SHOW_ELEMENT: 1, SHOW_ATTRIBUTE: 2, SHOW_TEXT: 4, SHOW_COMMENT: 128 }

const later = (run, delay) => Number(nodeGlobal('setTimeout')(run, delay))
const cancel = id => nodeGlobal('clearTimeout')(id)
const onWindow = method => (...args) => nodeGlobal('EventTarget').prototype[method].apply(globalThis, args)

function elementFactory(name, tag, className) {
  const factory = rename(function () { return globalThis.document.createElement(tag) }, name, 0)
  factory.prototype = interfaceNamed(className).prototype
  return factory
}

function createLocation() {
  const { href, origin, protocol, host, hostname, pathname } = new (nodeGlobal('URL'))(PAGE)
  return Object.assign(create('Location', { href, origin, protocol, host, hostname, pathname }), { toString: () => href })
}

exports.attributes = {
  __proto__: null,
  document: () => require('./document.js').createDocument({ defaultView: globalThis }),
  location: createLocation,
  origin: () => PAGE.slice(0, -1),
  name: () => '',
  event: () => undefined,
  navigator: () => create('Navigator', {
    userAgent: `Mozilla/${AGENT}`, appVersion: AGENT, appName: 'Netscape', product: 'Gecko', vendor: 'Google Inc.', platform: 'Linux x86_64',
    language: 'en-US', languages: ['en-US'], onLine: true, cookieEnabled: true, hardwareConcurrency: 2,
  }),
  screen: () => create('Screen', { width: WIDTH, height: HEIGHT, availWidth: WIDTH, availHeight: HEIGHT, colorDepth: 24, pixelDepth: 24 }),
  innerWidth: () => WIDTH,
  innerHeight: () => HEIGHT,
  devicePixelRatio: () => 1,
  isSecureContext: () => true,
  NodeFilter: () => NODE_FILTER,
  SVGMatrix: () => interfaceNamed('DOMMatrix'),
  WebKitCSSMatrix: () => interfaceNamed('DOMMatrix'),
  SVGPoint: () => interfaceNamed('DOMPoint'),
  SVGRect: () => interfaceNamed('DOMRect'),
  webkitURL: () => nodeGlobal('URL'),
  Image: () => elementFactory('Image', 'img', 'HTMLImageElement'),
  Audio: () => elementFactory('Audio', 'audio', 'HTMLAudioElement'),
  Option: () => elementFactory('Option', 'option', 'HTMLOptionElement'),
}

exports.methods = {
  __proto__: null,
  addEventListener: onWindow('addEventListener'),
  removeEventListener: onWindow('removeEventListener'),
  dispatchEvent: onWindow('dispatchEvent'),
  requestAnimationFrame: callback => later(() => callback(clock.read()), 16),
  requestIdleCallback: callback => later(() => callback(create('IdleDeadline')), 1),
  cancelAnimationFrame: cancel,
  cancelIdleCallback: cancel,
  getComputedStyle: element => element.style,
  matchMedia: media => create('MediaQueryList', { media }),
}

exports.namespaces = {
  CSS: { supports: () => true, escape: text => String(text).replace(/^\d/, '\\3$& ').replace(/(?<!^\\3\d)(?!^\\3\d )[^\w\x80-\uffff-]/g, '\\$&') },
}
