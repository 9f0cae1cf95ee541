module.exports = { plain(a, b = 1) {}, async later(a) {}, *each() {}, async *stream(a, b) {} }
