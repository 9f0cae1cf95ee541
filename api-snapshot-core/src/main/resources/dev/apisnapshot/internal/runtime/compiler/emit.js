// Emits one output at a time, with as little of the compiler as gives what `tsc` would.

// A module or name that cannot be found makes an inferred type `any`, without another word.
const MODULE_NOT_FOUND = [2307, 2792]
const NOT_FOUND = [...MODULE_NOT_FOUND, 2304, 2305, 2503, 2552, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2694, 2724]
const isSyntaxError = ({ code }) => code < 2000

exports.MODULE_NOT_FOUND = MODULE_NOT_FOUND

exports.Emitter = class Emitter {
  #programs = new Map()

  /**
   * @param {import('./project.js').Project} project
   * @param {string[]} roots the sources that were asked for
   */
  constructor(project, roots) {
    this.project = project
    this.ts = project.ts
    this.roots = roots
  }

  /** Returns `{ errors, text, map }`. */
  emit({ source, declarations, esm }, transformer) {
    return declarations ? this.#declarations(source, { afterDeclarations: [transformer] }) : this.#script(source, esm, { after: [transformer] })
  }

  #script(source, esm, transformers) {
    const { JsxEmit, ModuleKind, ScriptTarget } = this.ts
    const { isolatedModules, jsx, target, verbatimModuleSyntax } = this.project.options
    const options = {
      ...this.project.options,
      module: esm ? ModuleKind.ESNext : ModuleKind.CommonJS,
      // Newer targets keep decorators and `using`, and a bundler would have compiled the JSX.
      target: Math.min(target, ScriptTarget.ES2022),
      jsx: jsx === JsxEmit.React ? jsx : JsxEmit.ReactJSX,
      // This setting forbids CommonJS output. Without it, unused imports are dropped.
      verbatimModuleSyntax: esm && verbatimModuleSyntax,
      isolatedModules: isolatedModules || verbatimModuleSyntax,
      sourceMap: true,
    }
    if (options.isolatedModules) return this.#alone(this.ts.transpileModule, source, options, transformers)
    // Only a whole program knows which imports and exports are types. It needs no library for that.
    const program = this.#programWith(source, `script ${esm}`, { ...options, noLib: true, lib: undefined, types: [], noCheck: true })
    return this.#within(program, source, transformers)
  }

  #declarations(source, transformers) {
    const options = { ...this.project.options, declaration: true, declarationMap: true, emitDeclarationOnly: true }
    // Where all exported types are written out, nothing is inferred and no library is parsed.
    if (this.ts.transpileDeclaration && !/\.[cm]?jsx?$/.test(source)) {
      const isolated = this.#alone(this.ts.transpileDeclaration, source, { ...options, allowJs: false }, transformers)
      if (isolated.errors.every(isSyntaxError)) return isolated
    }
    const program = this.#programWith(source, 'declarations', options)
    const emitted = this.#within(program, source, transformers)
    if (emitted.errors.length === 0 && /\b(any|unknown)\b/.test(emitted.text)) {
      emitted.errors = program.getSemanticDiagnostics(program.getSourceFile(source)).filter(({ code }) => NOT_FOUND.includes(code))
    }
    return emitted
  }

  #alone(transpile, fileName, compilerOptions, transformers) {
    const { jsDocParsingMode, readFile } = this.project.host
    const result = transpile(readFile(fileName), { fileName, compilerOptions, transformers, jsDocParsingMode, reportDiagnostics: true })
    // Those without a file are about our mix of settings.
    return { errors: result.diagnostics.filter(error => error.file?.fileName === fileName), text: result.outputText, map: result.sourceMapText }
  }

  #programWith(source, key, options) {
    let program = this.#programs.get(key)
    if (!program?.getSourceFile(source)) {
      const sources = [...this.roots, source]
      const rootNames = [...program?.getRootFileNames() ?? this.project.ambientFiles(sources), ...sources]
      program = this.ts.createProgram({ rootNames: [...new Set(rootNames)], options, host: this.project.host })
      this.#programs.set(key, program)
    }
    return program
  }

  #within(program, source, transformers) {
    const file = program.getSourceFile(source)
    const emitted = { errors: [...program.getSyntacticDiagnostics(file)] }
    if (emitted.errors.length === 0) {
      const write = (name, text) => { emitted[name.endsWith('.map') ? 'map' : 'text'] = text }
      emitted.errors.push(...program.emit(file, write, undefined, undefined, transformers).diagnostics)
    }
    return emitted
  }
}
