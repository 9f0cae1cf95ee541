const { defineLazyGlobal } = require('../lazy-global.js')
const { interfaces, members, namespaces } = require('../tables/browser-globals.json')
const { NODE_ONLY, isBrowserOnly } = require('./names.js')

const REPLACED = ['navigator', 'Navigator']

const classes = () => require('./interfaces.js')
const values = () => require('./window-members.js')

function define(name, enumerable, create) {
  let held
  if (isBrowserOnly(name) || REPLACED.includes(name)) defineLazyGlobal(name, enumerable, () => (held ??= [create()])[0])
}

function createMember(text) {
  const [member] = classes().parseMembers(text)
  if (member.length !== undefined) return classes().restingMember(member, 'window', values().methods[member.name])
  return member.name in values().attributes ? values().attributes[member.name]() : member.value === '?' ? undefined : classes().restingMember(member, 'window')
}

/**
 * Turns the global object, which has Node's globals, into a window.
 * @param {boolean} polyfilled whether to keep those that a bundler can be told to supply
 */
exports.install = function (polyfilled) {
  if (!polyfilled) for (const name of NODE_ONLY) delete globalThis[name]
  for (const name of interfaces.split(' ')) define(name, false, () => classes().interfaceNamed(name))
  for (const member of members.split(' ')) define(/^\w+/.exec(member)[0], true, () => createMember(member))
  for (const name in namespaces) define(name, false, () => classes().defineMembers({}, namespaces[name], name, values().namespaces[name]))
  for (const name of ['window', 'self', 'top', 'parent', 'frames']) globalThis[name] = globalThis
  Object.defineProperty(globalThis, Symbol.toStringTag, { value: 'Window', configurable: true })
  // Bundlers leave this much of `process`, so that `process.env.NODE_ENV` works and nothing takes the page for Node.js.
  globalThis.process = {
    env: { ...host.env }, browser: true, argv: [], version: '', versions: {}, cwd: () => '/',
    nextTick: (callback, ...args) => require('../clock.js').nextTick(() => callback(...args)),
  }
}
