const bytes = require('../bytes.js')
const { builtin } = require('../index.js')

async function collect(stream) {
  const chunks = []
  for await (const chunk of stream) chunks.push(bytes.of(chunk))
  return bytes.concat(chunks)
}

module.exports = {
  bytes: collect,
  arrayBuffer: async stream => (await collect(stream)).buffer,
  buffer: async stream => builtin('buffer').Buffer.from(await collect(stream)),
  blob: async stream => new (builtin('buffer').Blob)([await collect(stream)]),
  text: async stream => bytes.decode(await collect(stream)),
  json: async stream => JSON.parse(bytes.decode(await collect(stream))),
}
