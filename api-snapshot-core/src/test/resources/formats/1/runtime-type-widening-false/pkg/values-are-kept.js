module.exports = {
  a: "it's\n*/", b: -0, c: -1n, d: null, e: [1e21, NaN, 'a', false], f: [{}],
  g: Object.assign([], { max: 1 }), h: { on: true },
}
