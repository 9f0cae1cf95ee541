// The project as the compiler sees it: its files, and the settings of its tsconfig.json.

// These say where output goes and whether there is any, which is for us to decide.
const OUTPUT_SETTINGS = ['composite', 'declaration', 'declarationDir', 'declarationMap', 'emitBOM', 'emitDeclarationOnly',
  'importHelpers', 'incremental', 'inlineSourceMap', 'inlineSources', 'isolatedDeclarations', 'mapRoot', 'noEmit',
  'noEmitHelpers', 'noEmitOnError', 'outDir', 'outFile', 'rewriteRelativeImportExtensions', 'rootDir', 'sourceMap',
  'sourceRoot', 'tsBuildInfoFile']
// The compiler is told its files, so it finds none by itself.
const NO_INPUTS = [18002, 18003]

const folderOf = path => path.slice(0, path.lastIndexOf('/'))
exports.folderOf = folderOf

function createHost(ts, script, ask) {
  const parsed = new Map()
  const children = path => (ask(`list ${path}`) ?? '').split('/').filter(Boolean)
  const readFile = path => ask(`text ${path}`) ?? undefined
  const directoryExists = path => ask(`kind ${path}`) === 'directory'
  return {
    children,
    readFile,
    directoryExists,
    fileExists: path => ask(`kind ${path}`) === 'file',
    realpath: path => ask(`real ${path}`) ?? path,
    getDirectories: path => children(path).filter(name => directoryExists(`${path}/${name}`)),
    getCanonicalFileName: path => path,
    getCurrentDirectory: () => host.cwd,
    getDefaultLibFileName: options => `${folderOf(script)}/${ts.getDefaultLibFileName(options)}`,
    getNewLine: () => '\n',
    useCaseSensitiveFileNames: () => true,
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
    writeFile() {},
    // Parsing is most of the cost, and declaration files read the same under all of our settings.
    getSourceFile(path, settings) {
      if (parsed.has(path)) return parsed.get(path)
      const text = path.startsWith(`${folderOf(script)}/lib.`) ? ask(`library ${path}`) ?? undefined : readFile(path)
      const file = text === undefined ? undefined : ts.createSourceFile(path, text, settings)
      if (file?.isDeclarationFile) parsed.set(path, file)
      return file
    },
  }
}

exports.Project = class Project {
  constructor(ts, script, ask) {
    this.ts = ts
    this.root = host.cwd
    this.host = createHost(ts, script, ask)
    this.configFile = ts.findConfigFile(this.root, this.host.fileExists)
    this.errors = []
    const { options, fileNames } = this.configFile ? this.#readConfig() : { options: { strict: true }, fileNames: [] }
    this.listedFiles = fileNames
    this.options = {
      esModuleInterop: true,
      target: ts.ScriptTarget.ESNext,
      ...Object.fromEntries(Object.entries(options).filter(([name]) => !OUTPUT_SETTINGS.includes(name))),
      allowJs: true,
      resolveJsonModule: true,
      suppressOutputPathCheck: true,
      module: ts.ModuleKind.ESNext,
      // This finds what each of the stricter rules finds, and leaves the format to `module`.
      moduleResolution: ts.ModuleResolutionKind.Bundler ?? ts.ModuleResolutionKind.NodeJs,
    }
    this.resolutions = ts.createModuleResolutionCache(this.root, path => path, this.options)
  }

  #readConfig() {
    const config = this.ts.getParsedCommandLineOfConfigFile(this.configFile, {}, {
      ...this.host,
      useCaseSensitiveFileNames: true,
      readDirectory: () => [],
      onUnRecoverableConfigFileDiagnostic: error => this.errors.push(error),
    })
    if (config) this.errors.push(...this.ts.getConfigFileParsingDiagnostics(config).filter(({ code }) => !NO_INPUTS.includes(code)))
    return config ?? { options: {}, fileNames: [] }
  }

  /** Returns the source, declaration or JSON file of the project that a specifier names, if any. */
  resolve(specifier, importer) {
    const found = this.ts.resolveModuleName(specifier, importer, this.options, this.host, this.resolutions).resolvedModule
    return found && !found.isExternalLibraryImport ? this.host.realpath(found.resolvedFileName) : undefined
  }

  /** Returns the declaration files that may declare globals for the given sources. */
  ambientFiles(sources) {
    const found = this.listedFiles.filter(file => /\.d\.[cm]?ts$/.test(file))
    const visited = new Set()
    const visit = (folder, deep) => {
      if (visited.has(this.host.realpath(folder))) return
      visited.add(this.host.realpath(folder))
      for (const name of this.host.children(folder).filter(name => !/^(\.|node_modules$|__snapshots__$)/.test(name))) {
        if (/\.d\.[cm]?ts$/.test(name)) found.push(`${folder}/${name}`)
        else if (deep && this.host.directoryExists(`${folder}/${name}`)) visit(`${folder}/${name}`, true)
      }
    }
    for (const source of sources.filter(file => file.startsWith(`${this.root}/`))) {
      const end = source.indexOf('/', this.root.length + 1)
      visit(end < 0 ? this.root : source.slice(0, end), end >= 0)
    }
    return found
  }
}
