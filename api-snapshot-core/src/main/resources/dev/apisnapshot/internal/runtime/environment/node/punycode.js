const { natives } = host

module.exports = {
  toASCII: domain => natives.domainToAscii(domain) ?? domain,
  toUnicode: domain => natives.domainToUnicode(domain) ?? domain,
  ucs2: {
    decode: text => Array.from(text, character => character.codePointAt(0)),
    encode: codePoints => String.fromCodePoint(...codePoints),
  },
}
