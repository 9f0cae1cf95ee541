// Drives TypeScript for TypeScriptCompiler. An output is named by its source's path
// followed by .mjs, .cjs, .d.mts or .d.cts, and imports other outputs by such names.
const { Emitter, MODULE_NOT_FOUND } = require('./emit.js')
const { Project } = require('./project.js')
const { rewriter } = require('./specifiers.js')

function parse(output) {
  const [, source, declarations, format] = /^(.+?)\.(d\.)?([cm])[jt]s$/.exec(output)
  return { source, declarations: declarations !== undefined, esm: format === 'm' }
}

/** Bundlers let a module import JSON without an attribute, and by name. */
function jsonModule(text) {
  const data = JSON.parse(text)
  const names = Object(data) === data ? Object.keys(data).filter(name => name !== 'default') : []
  const lines = names.map((name, i) => `const _${i} = data[${JSON.stringify(name)}]; export { _${i} as ${JSON.stringify(name)} }`)
  return { text: [`const data = JSON.parse(${JSON.stringify(text)})`, 'export default data', ...lines].join('\n'), mappings: '' }
}

function problem(ts, diagnostic, source) {
  const place = diagnostic.file?.getLineAndCharacterOfPosition(diagnostic.start ?? 0) ?? { line: -1, character: -1 }
  const message = `TS${diagnostic.code}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n')}`
  const missingModule = MODULE_NOT_FOUND.includes(diagnostic.code)
  return { file: diagnostic.file?.fileName ?? source, line: place.line + 1, column: place.character + 1, message, missingModule }
}

/**
 * @param {any} ts the exports of typescript.js
 * @param {string} script its path
 * @param {(question: string) => string | null} ask the only way to the disk, so that the cache knows all inputs
 * @param {string[]} wanted outputs
 * @returns {string} JSON: for each of them, and for all that they import, its text or its first error
 */
exports.compile = (ts, script, ask, wanted) => {
  const project = new Project(ts, script, ask)
  const emitter = new Emitter(project, [...new Set(wanted.map(output => parse(output).source))])
  const pending = new Set(wanted)
  const outputs = {}
  for (const name of pending) {
    const output = parse(name)
    if (project.errors.length > 0) {
      outputs[name] = problem(ts, project.errors[0], project.configFile)
    } else if (output.source.endsWith('.json')) {
      try {
        outputs[name] = jsonModule(project.host.readFile(output.source))
      } catch (error) {
        outputs[name] = { file: output.source, message: `invalid JSON: ${error.message}` }
      }
    } else {
      const { errors, text, map } = emitter.emit(output, rewriter(project, output, reached => pending.add(reached)))
      outputs[name] = errors.length > 0 ? problem(ts, errors[0], output.source)
        : text === undefined ? { file: output.source, message: 'the compiler gave no output for this file' }
        : { text, mappings: map ? JSON.parse(map).mappings : '' }
    }
  }
  return JSON.stringify(outputs)
}
