module.exports = Object.assign(function (a) {}, { version: '1' })
module.exports.prototype.next = function () {}
