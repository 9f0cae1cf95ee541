const fail = () => { throw new Error('no') }
const { proxy, revoke } = Proxy.revocable(() => {}, {})
revoke()
const endless = new Proxy({}, { getPrototypeOf: () => endless })
module.exports = {
  get a() { fail() },
  b: { get c() { fail() }, get d() { return 1 }, set d(value) {}, set e(value) {} },
  f: new Proxy({}, { ownKeys: fail }),
  g: proxy,
  h: endless,
}
