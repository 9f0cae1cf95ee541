const { natives } = host

/**
 * @param {string} text
 * @param {string} reserved the printable ASCII characters to encode; all others than printable ones always are
 * @returns {string}
 */
exports.percentEncode = (text, reserved) => text.toWellFormed().replace(/[^\w./-]/gu, (character) => {
  if (character < ' ' || character > '~') return encodeURIComponent(character)
  return reserved.includes(character) ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : character
})

/**
 * @param {string} text
 * @returns {string} decoded; unlike decodeURIComponent, it leaves a stray `%` alone
 */
exports.percentDecode = text => text.replace(/(?:%[\da-f]{2})+/gi, run =>
  natives.decode('UTF-8', run.replace(/%(..)/g, (escape, hex) => String.fromCharCode(parseInt(hex, 16)))))
