// Whole-buffer deflate and gzip, for packages that carry compressed data.
const bytes = require('../bytes.js')
const { coded } = require('../errors.js')
const { builtin } = require('../index.js')

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3)

function convert(direction, format, data) {
  const result = host.natives[direction](format, bytes.decode(bytes.of(data), 'latin1'))
  if (result === null) throw coded(Error, 'Z_DATA_ERROR', 'invalid compressed data')
  return builtin('buffer').Buffer.from(result, 'latin1')
}

function crc32(data, start = 0) {
  let crc = ~start
  for (const byte of bytes.of(data)) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc >>> 0
}

function gzip(data) {
  const { Buffer } = builtin('buffer')
  const trailer = Buffer.alloc(8)
  trailer.writeUInt32LE(crc32(data), 0)
  trailer.writeUInt32LE(bytes.of(data).length, 4)
  return Buffer.concat([GZIP_HEADER, convert('deflate', 'raw', data), trailer])
}

const conversions = {
  gzip,
  gunzip: data => convert('inflate', 'gzip', data),
  deflate: data => convert('deflate', 'zlib', data),
  inflate: data => convert('inflate', 'zlib', data),
  deflateRaw: data => convert('deflate', 'raw', data),
  inflateRaw: data => convert('inflate', 'raw', data),
  unzip: data => convert('inflate', bytes.of(data)[0] === GZIP_HEADER[0] ? 'gzip' : 'zlib', data),
}

exports.crc32 = crc32
for (const [name, conversion] of Object.entries(conversions)) {
  exports[`${name}Sync`] = conversion
  exports[name] = (data, ...rest) => builtin('util').callbackify(async () => conversion(data))(rest.at(-1))
}
