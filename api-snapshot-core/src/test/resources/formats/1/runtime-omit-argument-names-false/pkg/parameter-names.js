exports.a = function (first /* , no */, { b, c }, [d], _0) {}
exports.b = async only => only
exports.c = function (static, twice, twice) {}
exports.D = class { copy() { return new this.constructor(1) } constructor(size, unit = ')') {} }
exports.e = Math.max
