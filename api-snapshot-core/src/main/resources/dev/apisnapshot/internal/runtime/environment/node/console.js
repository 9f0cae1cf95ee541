const { builtin } = require('../index.js')

const PRINTING = ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dir', 'dirxml', 'table', 'group', 'groupCollapsed']
const SILENT = ['time', 'timeEnd', 'timeLog', 'count', 'countReset', 'clear', 'groupEnd', 'profile', 'profileEnd', 'timeStamp']

const isPlainText = args => args.length === 1 && typeof args[0] === 'string'
const format = args => isPlainText(args) ? args[0] : builtin('util').format(...args)

function methodsFor(print) {
  const methods = { assert(holds, ...args) { if (!holds) print(format(['Assertion failed', ...args])) } }
  for (const name of PRINTING) methods[name] = (...args) => { print(format(args)) }
  for (const name of SILENT) methods[name] = () => {}
  return methods
}

function Console(options) {
  if (!(this instanceof Console)) return new Console(options)
  const stdout = options.stdout ?? options
  Object.assign(this, methodsFor(line => stdout.write(`${line}\n`)))
}

module.exports = {
  ...methodsFor(line => host.print(`${line}\n`)),
  Console,
  createTask: () => ({ run: task => task() }),
  get _stdout() { return builtin('process').stdout },
  get _stderr() { return builtin('process').stderr },
}
