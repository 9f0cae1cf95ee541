// Where the web platform's globals are implemented. A file loads when one of its names is first used.
const FILES = {
  'events.js': ['Event', 'EventTarget', 'CustomEvent', 'MessageEvent'],
  'abort.js': ['AbortController', 'AbortSignal'],
  'dom-exception.js': ['DOMException'],
  'text.js': ['TextEncoder', 'TextDecoder', 'atob', 'btoa'],
  'url.js': ['URL'],
  'search-params.js': ['URLSearchParams'],
  'structured-clone.js': ['structuredClone'],
  'messaging.js': ['MessageChannel', 'MessagePort', 'BroadcastChannel'],
  'performance.js': ['Performance', 'PerformanceObserver'],
  'crypto.js': ['Crypto', 'SubtleCrypto'],
  'navigator.js': ['Navigator'],
  'blob.js': ['Blob', 'File'],
  'headers.js': ['Headers', 'FormData'],
  'fetch-messages.js': ['Request', 'Response'],
  'streams.js': ['ReadableStream', 'WritableStream', 'TransformStream'],
  'disposal.js': ['SuppressedError', 'DisposableStack', 'AsyncDisposableStack'],
  'web-assembly.js': ['WebAssembly'],
}

for (const [file, names] of Object.entries(FILES)) {
  for (const name of names) Object.defineProperty(exports, name, { get: () => require(`../web/${file}`)[name] })
}

exports.queueMicrotask = function (callback) {
  require('../errors.js').checkType(callback, 'function', 'callback')
  require('../clock.js').microtask(callback)
}
