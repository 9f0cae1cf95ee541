const bytes = require('../bytes.js')

/** For each of Node's names: the JDK's name and the block size. */
const ALGORITHMS = {
  md5: ['MD5', 64], sha1: ['SHA-1', 64], sha224: ['SHA-224', 64], sha256: ['SHA-256', 64], sha384: ['SHA-384', 128], sha512: ['SHA-512', 128],
  'sha512-224': ['SHA-512/224', 128], 'sha512-256': ['SHA-512/256', 128],
  'sha3-224': ['SHA3-224', 144], 'sha3-256': ['SHA3-256', 136], 'sha3-384': ['SHA3-384', 104], 'sha3-512': ['SHA3-512', 72],
}

function algorithmOf(name) {
  const key = String(name).toLowerCase().replace(/^rsa-/, '').replace(/^sha-/, 'sha').replace('/', '-')
  if (!Object.hasOwn(ALGORITHMS, key)) throw new Error(`Digest method not supported: ${name}`)
  return ALGORITHMS[key]
}

/** @type {string[]} */
exports.names = Object.keys(ALGORITHMS)

/**
 * @param {string} name
 * @returns {(data: Uint8Array) => Uint8Array}
 */
exports.hasher = function (name) {
  const [algorithm] = algorithmOf(name)
  return data => bytes.encode(host.natives.digest(algorithm, bytes.decode(data, 'latin1')), 'latin1')
}

/**
 * @param {string} name
 * @param {Uint8Array} key
 * @returns {(data: Uint8Array) => Uint8Array} the HMAC of RFC 2104
 */
exports.signer = function (name, key) {
  const hash = exports.hasher(name)
  const block = new Uint8Array(algorithmOf(name)[1])
  block.set(key.length > block.length ? hash(key) : key)
  const padded = (mask, data) => hash(bytes.concat([block.map(byte => byte ^ mask), data]))
  return data => padded(0x5c, padded(0x36, data))
}
