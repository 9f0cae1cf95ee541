module.exports = new (class { level = 1; log(text) {} })()
