// Stands in for typescript.js, which takes seconds to load. It knows `export const a: T = v`, adds a
// first line to what it emits, and calls `???` a syntax error.
const TYPED = /export const (\w+): (\w+) = (.*)/g

function transpiled(text, fileName, lines) {
  const line = text.split('\n').findIndex(one => one.includes('???'))
  const file = { fileName, getLineAndCharacterOfPosition: () => ({ line, character: 0 }) }
  return {
    outputText: `// emitted\n${lines}`,
    sourceMapText: JSON.stringify({ mappings: ';AAAA' + ';AACA'.repeat(text.split('\n').length) }),
    diagnostics: line < 0 ? [] : [{ file, code: 1128, messageText: 'Declaration or statement expected.' }],
  }
}

module.exports = {
  JsxEmit: {},
  ModuleKind: { CommonJS: 1, ESNext: 99 },
  ModuleResolutionKind: {},
  ScriptTarget: {},
  createModuleResolutionCache() {},
  findConfigFile: root => `${root}/tsconfig.json`,
  flattenDiagnosticMessageText: text => text,
  getConfigFileParsingDiagnostics: () => [],
  getParsedCommandLineOfConfigFile: () => ({ options: { isolatedModules: true }, fileNames: [] }),
  transpileModule: (text, { fileName, compilerOptions }) =>
    transpiled(text, fileName, text.replace(TYPED, compilerOptions.module === 1 ? 'exports.$1 = $3' : 'export const $1 = $3')),
  transpileDeclaration: (text, { fileName }) =>
    transpiled(text, fileName, text.replace(TYPED, 'export declare const $1: $2').replace(/^(?!export).+/gm, '')),
}
