const { percentDecode } = require('../web/percent.js')

const asText = value => /^(string|boolean|bigint)$/.test(typeof value) || Number.isFinite(value) ? String(value) : ''

function parse(query, separator, assignment) {
  const fields = Object.create(null)
  for (const pair of typeof query === 'string' ? query.split(separator || '&').filter(Boolean) : []) {
    const [name, ...rest] = pair.replaceAll('+', ' ').split(assignment || '=')
    const [key, value] = [percentDecode(name), percentDecode(rest.join(assignment || '='))]
    fields[key] = key in fields ? [fields[key], value].flat() : value
  }
  return fields
}

function stringify(fields, separator, assignment) {
  return Object.entries(typeof fields === 'object' ? fields ?? {} : {})
    .flatMap(([key, values]) => [values].flat().map(value => [key, asText(value)].map(encodeURIComponent).join(assignment || '=')))
    .join(separator || '&')
}

module.exports = { parse, stringify, escape: encodeURIComponent, unescape: percentDecode }
