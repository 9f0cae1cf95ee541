// Matches CSS selectors: tags, ids, classes, attributes, combinators and structural pseudo-classes. Others match nothing.
const tree = require('./tree.js')

const PART = /\s*([>+~,])\s*|(\s+)|([#.]?)((?:[\w*-]|\\.)+)|\[\s*((?:[\w:-]|\\.)+)\s*(?:(\W?=)\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]*)))?[^\]]*]|::?([\w-]+)(?:\(((?:[^()]|\([^()]*\))*)\))?/g
const OPERATORS = {
  '=': (value, wanted) => value === wanted,
  '^=': (value, wanted) => value.startsWith(wanted),
  '$=': (value, wanted) => value.endsWith(wanted),
  '*=': (value, wanted) => value.includes(wanted),
  '~=': (value, wanted) => value.split(/\s+/).includes(wanted),
  '|=': (value, wanted) => `${value}-`.startsWith(`${wanted}-`),
}
const COMBINATORS = { '>': ['parentElement', false], ' ': ['parentElement', true], '+': ['previousElementSibling', false], '~': ['previousElementSibling', true] }

function hasAttribute(name, operator, wanted) {
  return element => tree.markupOf(element).has(name) && (!operator || Boolean(OPERATORS[operator]?.(tree.markupOf(element).get(name), wanted)))
}

function pseudoClass(name, argument, scope) {
  switch (name) {
    case 'is': case 'where': return compile(argument, scope)
    case 'not': return element => !compile(argument, scope)(element)
    case 'scope': return element => element === scope
    case 'root': return element => element.parentNode?.nodeType === tree.DOCUMENT
    case 'first-child': return element => !element.previousElementSibling
    case 'last-child': return element => !element.nextElementSibling
    default: return () => false
  }
}

function simple([, , , mark, escaped, attribute, operator, double, single, bare, pseudo, argument], scope) {
  if (pseudo) return pseudoClass(pseudo, argument, scope)
  const name = (attribute ?? escaped).replaceAll('\\', '')
  if (attribute) return hasAttribute(name, operator, double ?? single ?? bare)
  if (mark) return mark === '#' ? hasAttribute('id', '=', name) : hasAttribute('class', '~=', name)
  return element => name === '*' || element.localName.toLowerCase() === name.toLowerCase()
}

function related(test, [link, repeats]) {
  const holds = element => Boolean(element[link]) && (test(element[link]) || (repeats && holds(element[link])))
  return holds
}

/**
 * @param {string} selector
 * @param {object} scope what `:scope` stands for
 * @returns {(element: object) => boolean}
 */
function compile(selector, scope) {
  const alternatives = [() => true]
  for (const part of String(selector).trim().matchAll(PART)) {
    const combinator = part[1] ?? (part[2] && ' ')
    const before = alternatives.pop()
    if (combinator === ',') alternatives.push(before, () => true)
    else if (combinator) alternatives.push(related(before, COMBINATORS[combinator]))
    else alternatives.push(element => simple(part, scope)(element) && before(element))
  }
  return element => alternatives.some(test => test(element))
}

module.exports = compile
