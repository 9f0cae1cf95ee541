const point = { x: 1 }
exports.line = { from: point, to: point }
