// Asks the exports of a loaded entry for their JSON Schemas, and writes what SchemaSurface reads.
const { enumerableNames, isArray, isObject, ownValue, quote } = require('./intrinsics.js')

// Where TypeBox marks its schemas: before version 1, and since.
const KIND_SYMBOL = Symbol.for('TypeBox.Kind')
const KIND_NAME = '~kind'

/** Returns JSON: the schema, or a string that says why there is none. */
function converted(convert) {
  try {
    const json = quote(convert())
    return json === 'true' || json === 'false' || json?.[0] === '{' ? json : quote('the converter returned no schema')
  } catch (error) {
    return quote(require('../loader/thrown.js').describe(error))
  }
}

function ofStandardSchema({ jsonSchema, vendor }, target) {
  if (typeof jsonSchema?.output !== 'function') {
    return `{"output":${quote(`this ${vendor} schema does not implement Standard JSON Schema`)}}`
  }
  const output = converted(() => jsonSchema.output({ target }))
  const input = typeof jsonSchema.input === 'function' ? converted(() => jsonSchema.input({ target })) : output
  return `{"output":${output},"input":${input}}`
}

/** Returns undefined for a value that is no schema, as one that cannot even be asked is not. */
function schemaOf(read, target) {
  let value, standard
  try {
    value = read()
    if (!isObject(value)) return undefined
    if (typeof (ownValue(value, KIND_SYMBOL) ?? ownValue(value, KIND_NAME)) === 'string') {
      return `{"output":${converted(() => value)}}`
    }
    standard = value['~standard']
  } catch {
    return undefined
  }
  return standard?.version === 1 ? ofStandardSchema(standard, target) : undefined
}

/**
 * @param {'module' | 'commonjs' | 'script'} kind
 * @param {any} value a namespace, `module.exports`, or an object of the globals that a script defined
 * @param {{ target: string }} settings
 * @returns {string}
 */
exports.describe = (kind, value, { target }) => {
  const itself = kind === 'commonjs' ? schemaOf(() => value, target) : undefined
  if (itself !== undefined) return `{"module.exports":${itself}}`
  const names = isObject(value) && !isArray(value) ? enumerableNames(value) : []
  let text = ''
  for (let i = 0; i < names.length; i++) {
    const json = schemaOf(() => value[names[i]], target)
    if (json !== undefined) text += `${text === '' ? '' : ','}${quote(names[i])}:${json}`
  }
  return `{${text}}`
}
