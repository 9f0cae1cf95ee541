// The table makes each of these an async function.
const { readFile, readdir, stat, lstat, readlink, realpath, access } = require('./file-reads.js')

module.exports = { readFile, readdir, stat, lstat, readlink, realpath, access }
