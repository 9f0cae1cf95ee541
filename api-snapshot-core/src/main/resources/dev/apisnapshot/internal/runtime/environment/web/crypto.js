const bytes = require('../bytes.js')
const random = require('../random.js')

let subtle

exports.Crypto = class {
  get subtle() { return subtle ??= require('../index.js').builtin('crypto').subtle }
  randomUUID() { return random.uuid() }

  getRandomValues(target) {
    random.fill(bytes.view(target))
    return target
  }
}

exports.SubtleCrypto = class {
  async digest(algorithm, data) { return require('../node/digests.js').hasher(algorithm.name ?? algorithm)(bytes.view(data)).buffer }
}
