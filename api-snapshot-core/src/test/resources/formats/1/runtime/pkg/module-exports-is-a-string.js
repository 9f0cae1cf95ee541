module.exports = 'abc'
