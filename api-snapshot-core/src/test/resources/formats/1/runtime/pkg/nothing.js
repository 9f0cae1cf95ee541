module.exports = Object.create(null, { __esModule: { value: true, enumerable: true } })
