// Makes small changes to types: the kinds that a comparison up to names and order could overlook.

const KEYWORDS = ['string', 'number', 'boolean', 'bigint', 'object', 'unknown', 'never', 'any', 'void', 'undefined']

/**
 * Tells whether any other type could be written in this node's place.
 * @param {typeof import('typescript')} ts
 * @param {import('typescript').TypeNode} node
 * @returns {boolean}
 */
export function isReplaceable(ts, node) {
  const { SyntaxKind: Kind } = ts
  const notTypes = [Kind.ExpressionWithTypeArguments, Kind.TypePredicate, Kind.RestType, Kind.OptionalType,
    Kind.NamedTupleMember, Kind.TemplateLiteralTypeSpan]
  return !notTypes.includes(node.kind)
    && !ts.isLiteralTypeNode(node.parent)
    && node.parent.argument !== node
    && node.parent.parameterName !== node
    && node.operator !== Kind.UniqueKeyword
    && node.parent.operator !== Kind.UniqueKeyword
}

/**
 * Returns the text of a type that differs from the node's.
 * @param {typeof import('typescript')} ts
 * @param {import('typescript').TypeNode} node
 * @param {<T>(choices: T[]) => T} pick chooses at random
 * @returns {string}
 */
export function replacementFor(ts, node, pick) {
  const text = node.getText()
  if (KEYWORDS.includes(text)) return pick(KEYWORDS.filter(keyword => keyword !== text))
  if (ts.isLiteralTypeNode(node)) {
    if (ts.isStringLiteral(node.literal)) return `${text.slice(0, -1)} ${text.slice(-1)}`
    if (ts.isNumericLiteral(node.literal)) return String(Number(node.literal.text) + 0.5)
    if (text === 'true' || text === 'false') return String(text !== 'true')
  }
  const siblings = ts.findAncestor(node, ({ typeParameters }) => typeParameters?.some(({ name }) => name.text === text))?.typeParameters
  if (siblings?.length > 1) return pick(siblings.map(({ name }) => name.text).filter(name => name !== text))
  return `(${text})[]`
}
