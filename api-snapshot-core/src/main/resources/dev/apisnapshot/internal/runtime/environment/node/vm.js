// A context here is a scope over the language's own globals, not a realm: `Array` inside it is the `Array` outside.
const { isBrowserGlobal } = require('../index.js')

const evaluate = eval
const contexts = new WeakSet()
const isLanguageGlobal = name => name in globalThis && name !== 'global' && !Object.hasOwn(require('../tables/node-globals.json'), name) && !isBrowserGlobal(name)

function runInContext(code, context = {}) {
  // `var` and function declarations land in the scope of the `eval`, so they are copied to the context afterwards.
  const declared = [...new Set(Array.from(code.matchAll(/^\s*(?:var|function)\s+([a-z_$][\w$]*)/gim), match => match[1]))]
  const scope = new Proxy(context, {
    has: (target, name) => name !== 'eval' && name !== 'arguments' && !(declared.includes(name) && !(name in target)),
    get: (target, name) => name in target ? target[name] : name === 'globalThis' ? target : typeof name === 'string' && isLanguageGlobal(name) ? globalThis[name] : undefined,
  })
  const copy = declared.map(name => `if (typeof ${name} !== 'undefined') this.${name} = ${name}`).join('\n')
  return new Function(`with (arguments[0]) try { return eval(arguments[1]) } finally { ${copy} }`).call(context, scope, code)
}

class Script {
  #code

  constructor(code) {
    this.#code = String(code)
    // Compiling it reports a syntax error now, as Node.js does.
    new Function(this.#code)
  }

  runInThisContext() { return evaluate(this.#code) }
  runInContext(context) { return runInContext(this.#code, context) }
  runInNewContext(context) { return runInContext(this.#code, context) }
}

module.exports = {
  Script,
  runInContext,
  runInNewContext: runInContext,
  runInThisContext: code => evaluate(code),
  createScript: code => new (require('../index.js').builtin('vm').Script)(code),
  compileFunction: (code, parameters = []) => new Function(...parameters, code),
  isContext: context => contexts.has(context),
  createContext(context) {
    const object = typeof context === 'object' ? context : {}
    contexts.add(object)
    return object
  },
}
