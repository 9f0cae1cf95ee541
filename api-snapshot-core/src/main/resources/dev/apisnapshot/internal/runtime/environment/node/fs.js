// Reads what the sandbox allows. No writing, watching or file handles.
const clock = require('../clock.js')
const { unavailable } = require('../errors.js')
const { builtin } = require('../index.js')
const reads = require('./file-reads.js')

const ABSENT_KINDS = ['isBlockDevice', 'isCharacterDevice', 'isSymbolicLink', 'isFIFO', 'isSocket']

class Dirent {
  #type

  constructor(name, type, parentPath) {
    Object.assign(this, { name, parentPath })
    this.#type = type
  }

  isFile() { return this.#type === 1 }
  isDirectory() { return this.#type === 2 }
}

class StatsBase {
  isFile() { return (this.mode & 0o170000) === 0o100000 }
  isDirectory() { return (this.mode & 0o170000) === 0o40000 }
}

class Stats {
  get atime() { return new Date(this.atimeMs) }
  get mtime() { return new Date(this.mtimeMs) }
  get ctime() { return new Date(this.ctimeMs) }
  get birthtime() { return new Date(this.birthtimeMs) }
}

Stats.prototype['^'] = StatsBase.prototype
for (const test of ABSENT_KINDS) Dirent.prototype[test] = StatsBase.prototype[test] = () => false

const withCallback = operation => function (...args) {
  const callback = typeof args.at(-1) === 'function' ? args.pop() : () => {}
  let outcome
  try {
    outcome = [null, operation(...args), ...operation === reads.read ? [args[1]] : []]
  } catch (error) {
    outcome = [error]
  }
  clock.schedule(() => callback(...outcome), 0)
}

function existsSync(path) {
  try {
    reads.access(path)
    return true
  } catch {
    return false
  }
}

function writeSync(descriptor, data) {
  if (descriptor !== 1 && descriptor !== 2) throw unavailable('node:fs.writeSync')
  host.print(String(data))
  return builtin('buffer').Buffer.byteLength(data)
}

function createReadStream(path, options) {
  const { encoding, start, end = Infinity } = typeof options === 'string' ? { encoding: options } : options ?? {}
  function read() {
    try {
      this.push(reads.readFile(path).subarray(start, end + 1))
      this.push(null)
    } catch (error) {
      this.destroy(error)
    }
  }
  return Object.assign(new (builtin('stream').Readable)({ encoding, read }), { path })
}

const fs = {
  Dirent,
  Stats,
  existsSync,
  exists: Object.assign((path, callback) => { clock.schedule(() => callback(existsSync(path)), 0) }, { [Symbol.for('nodejs.util.promisify.custom')]: async path => existsSync(path) }),
  writeSync,
  write: withCallback(writeSync),
  createReadStream,
}
for (const [name, operation] of Object.entries(reads)) {
  fs[`${name}Sync`] = (...args) => operation(...args)
  fs[name] = withCallback(operation)
}
fs.realpathSync.native = reads.realpath
fs.realpath.native = withCallback(reads.realpath)

module.exports = fs
