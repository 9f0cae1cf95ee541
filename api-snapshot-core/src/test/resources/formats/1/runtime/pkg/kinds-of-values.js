module.exports = {
  a: 'a', b: 1, c: true, d: 1n, e: Symbol(), f: null, g: undefined, h: [{}], i: {},
  j: new Map(), k: /a/, l: Promise.resolve(), m: new Date(), n: new Uint8Array(3), o: new RangeError('a'),
  p: Math, q: require('node:path'), r: globalThis,
}
