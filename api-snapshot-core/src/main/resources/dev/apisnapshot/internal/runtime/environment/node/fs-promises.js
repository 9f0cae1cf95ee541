const clock = require('../clock.js')
const reads = require('./file-reads.js')

// An answer comes in a later task, as I/O does, so only a module that awaits it sees it while loading.
for (const name of ['readFile', 'readdir', 'stat', 'lstat', 'readlink', 'realpath', 'access']) {
  exports[name] = (...args) => new Promise(resolve => clock.schedule(resolve, 0)).then(() => reads[name](...args))
}
