// The modules that have behaviour as well as a shape. Each lives in node/, under its name with dashes.
const IMPLEMENTED = [
  'assert', 'assert/strict', 'async_hooks', 'buffer', 'console', 'crypto', 'diagnostics_channel', 'dns', 'events', 'fs', 'fs/promises',
  'globals', 'http', 'https', 'inspector', 'module', 'net', 'os', 'path', 'path/win32', 'perf_hooks', 'process', 'punycode', 'querystring',
  'stream', 'stream/consumers', 'stream/promises', 'string_decoder', 'timers', 'timers/promises', 'tty', 'url', 'util', 'util/types', 'v8', 'vm',
  'worker_threads', 'zlib',
]

/**
 * @param {string} owner a built-in module, or `globals`
 * @returns {object | undefined} its implementation
 */
module.exports = function (owner) {
  return IMPLEMENTED.includes(owner) ? require(`./node/${owner.replace(/[/_]/g, '-')}.js`) : undefined
}
