// Hashes and HMACs (MD5, SHA-1, SHA-2, SHA-3) and random values. No ciphers, keys or signatures.
const bytes = require('../bytes.js')
const clock = require('../clock.js')
const { coded } = require('../errors.js')
const { builtin } = require('../index.js')
const random = require('../random.js')
const digests = require('./digests.js')

const digestions = new WeakMap()
const output = (data, encoding) => bytes.normalize(encoding) ? bytes.decode(data, encoding) : builtin('buffer').Buffer.from(data)

function unfinished(hash) {
  if (!digestions.has(hash)) throw coded(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called')
  return digestions.get(hash)
}

class Hash {
  constructor(algorithm) {
    digestions.set(this, { algorithm, finish: digests.hasher(algorithm), parts: [] })
  }

  update(data, encoding) {
    unfinished(this).parts.push(bytes.of(data, encoding).slice())
    return this
  }

  digest(encoding) {
    const { finish, parts } = unfinished(this)
    digestions.delete(this)
    return output(finish(bytes.concat(parts)), encoding)
  }

  copy() {
    const { algorithm, parts } = unfinished(this)
    return new Hash(algorithm).update(bytes.concat(parts))
  }
}

class Hmac {
  constructor(algorithm, key) {
    digestions.set(this, { finish: digests.signer(algorithm, bytes.of(key)), parts: [] })
  }
}

Hmac.prototype.digest = Hash.prototype.digest

const answer = (value, callback) => typeof callback === 'function' ? void clock.schedule(() => callback(null, value), 0) : value
const splitCallback = args => typeof args.at(-1) === 'function' ? [args.pop(), ...args] : [undefined, ...args]
const randomBytes = (size, callback) => answer(random.fill(builtin('buffer').Buffer.alloc(size)), callback)

function randomFill(...args) {
  const [callback, target, offset = 0, size = Infinity] = splitCallback(args)
  const width = target.BYTES_PER_ELEMENT ?? 1
  random.fill(bytes.view(target).subarray(offset * width, (offset + size) * width))
  return answer(target, callback)
}

function randomInt(...args) {
  const [callback, ...range] = splitCallback(args)
  const [min, max] = range.length === 1 ? [0, range[0]] : range
  return answer(min + Math.floor(random.nextFraction() * (max - min)), callback)
}

function timingSafeEqual(left, right) {
  if (left.byteLength !== right.byteLength) throw coded(RangeError, 'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH', 'Input buffers must have the same byte length')
  return bytes.decode(left, 'latin1') === bytes.decode(right, 'latin1')
}

module.exports = {
  Hash,
  Hmac,
  randomBytes,
  randomFill,
  randomInt,
  timingSafeEqual,
  randomFillSync: randomFill,
  randomUUID: random.uuid,
  getRandomValues: target => randomFill(target),
  createHash: algorithm => new Hash(algorithm),
  createHmac: (algorithm, key) => new Hmac(algorithm, key),
  hash: (algorithm, data, encoding = 'hex') => output(digests.hasher(algorithm)(bytes.of(data)), encoding.outputEncoding ?? encoding),
  getHashes: () => digests.names.toSorted(),
  getCiphers: () => [],
  getCurves: () => [],
  getFips: () => 0,
}
