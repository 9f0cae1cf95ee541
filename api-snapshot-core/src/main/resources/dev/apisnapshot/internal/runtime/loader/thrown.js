const MAX_CAUSES = 3

function headline(value, prefix) {
  if (Object(value) !== value) return prefix + (typeof value === 'string' ? `'${value}'` : String(value))
  if (typeof value.message !== 'string') return prefix + (JSON.stringify(value) ?? String(value))
  const code = typeof value.code === 'string' && !value.message.includes(value.code) ? ` [${value.code}]` : ''
  return `${value.name ?? 'Error'}${code}: ${value.message}`
}

/**
 * @param {unknown} value anything that was thrown
 * @returns {string} its name, code and message, then those of its causes
 */
exports.describe = function (value) {
  try {
    let text = headline(value, 'Uncaught ')
    for (let cause = value?.cause, count = 0; cause != null && count < MAX_CAUSES; cause = cause.cause, count++) {
      text += `\n  Caused by: ${headline(cause, '')}`
    }
    return text
  } catch {
    return 'Uncaught value that cannot be printed'
  }
}
