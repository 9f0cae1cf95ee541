// One seeded xorshift sequence, so that a package draws the same numbers in every run.
let state = 0x2545f491

function nextWord() {
  state ^= state << 13
  state ^= state >>> 17
  state ^= state << 5
  return state >>> 0
}

/** @returns {number} at least 0 and below 1 */
exports.nextFraction = () => ((nextWord() >>> 5) * 2 ** 26 + (nextWord() >>> 6)) / 2 ** 53

/**
 * @param {Uint8Array} bytes
 * @returns {Uint8Array} the same array, filled
 */
exports.fill = function (bytes) {
  for (let i = 0; i < bytes.length; i++) bytes[i] = nextWord() >>> 24
  return bytes
}

/** @returns {string} a version 4 UUID */
exports.uuid = () => 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'
  .replace(/[xy]/g, place => (place === 'x' ? nextWord() >>> 28 : 8 + (nextWord() >>> 30)).toString(16))
