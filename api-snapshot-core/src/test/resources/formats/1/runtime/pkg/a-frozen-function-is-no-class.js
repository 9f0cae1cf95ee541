exports.a = Object.freeze(function () {})
