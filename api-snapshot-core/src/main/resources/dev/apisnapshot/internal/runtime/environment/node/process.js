const clock = require('../clock.js')
const { checkType } = require('../errors.js')
const { builtin } = require('../index.js')

const MEMORY = { rss: 2 ** 26, heapTotal: 2 ** 25, heapUsed: 2 ** 24, external: 0, arrayBuffers: 0 }

function output(fd) {
  const { Writable } = builtin('stream')
  const write = (chunk, encoding, done) => {
    host.print(String(chunk))
    done()
  }
  return Object.assign(new Writable({ write }), { fd })
}

function hrtime([seconds, nanoseconds] = [0, 0]) {
  const elapsed = clock.read() * 1e6 - seconds * 1e9 - nanoseconds
  return [Math.floor(elapsed / 1e9), elapsed % 1e9]
}

function binding(name) {
  if (name === 'constants') return { fs: builtin('fs').constants, os: builtin('os').constants }
  if (name === 'natives') return Object.fromEntries(builtin('module').builtinModules.map(id => [id, '']))
  if (name === 'buffer') return { kMaxLength: builtin('buffer').kMaxLength, kStringMaxLength: builtin('buffer').kStringMaxLength }
  throw require('../errors.js').unavailable(`process.binding('${name}')`)
}

function dlopen(module, filename) {
  const addon = host.addonAt(builtin('path').resolve(filename))
  // A real addon fills the object that is there, which the caller may have kept.
  require('../../loader/unknown-modules.js').fill(module.exports, addon)
  module.exports = addon
}

module.exports = {
  title: 'node',
  arch: 'x64',
  pid: 4242,
  ppid: 1,
  argv: ['/usr/local/bin/node'],
  argv0: 'node',
  execPath: '/usr/local/bin/node',
  release: { name: 'node', sourceUrl: '', headersUrl: '', lts: 'Krypton' },
  config: { target_defaults: {}, variables: {} },
  report: { getReport: () => ({ header: { glibcVersionRuntime: '2.36' }, sharedObjects: [] }) },
  allowedNodeEnvironmentFlags: new Set(),
  _events: Object.create(null),
  // As in Node.js, whatever is assigned becomes a string.
  env: new Proxy({ ...host.env }, { set: (variables, name, value) => Reflect.set(variables, name, String(value)) }),
  get stdout() { return output(1) },
  get stderr() { return output(2) },
  get stdin() {
    // As real input does, it ends only after the importer has gone on.
    const input = new (builtin('stream').Readable)({ read() { builtin('timers').setImmediate(() => this.push(null)) } })
    return Object.assign(input, { fd: 0 })
  },
  cwd: () => host.cwd,
  exit: code => host.exit(Number(code ?? builtin('process').exitCode ?? 0)),
  reallyExit: code => host.exit(Number(code ?? 0)),
  abort: () => host.exit(134),
  nextTick(callback, ...args) {
    checkType(callback, 'function', 'callback')
    clock.nextTick(() => callback(...args))
  },
  hrtime: Object.assign(hrtime, { bigint: () => BigInt(clock.read() * 1e6) }),
  uptime: () => clock.read() / 1000,
  memoryUsage: Object.assign(() => ({ ...MEMORY }), { rss: () => MEMORY.rss }),
  cpuUsage: () => ({ user: 0, system: 0 }),
  constrainedMemory: () => 0,
  availableMemory: () => 2 ** 32,
  umask: () => 0o022,
  getuid: () => 1000,
  geteuid: () => 1000,
  getgid: () => 1000,
  getegid: () => 1000,
  getgroups: () => [1000],
  getActiveResourcesInfo: () => [],
  hasUncaughtExceptionCaptureCallback: () => false,
  setSourceMapsEnabled() {},
  emitWarning: warning => { host.print(`Warning: ${warning?.message ?? warning}\n`) },
  getBuiltinModule: id => builtin('module').isBuiltin(id) ? builtin(id.replace(/^node:/, '')) : undefined,
  binding,
  dlopen,
}
