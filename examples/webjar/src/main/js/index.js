import htm from 'htm'

const html = htm.bind((tag, attributes, ...children) => ({ tag, attributes, children }))

export function badge(label, tone = 'neutral') {
  return html`<span class=${tone}>${label}</span>`
}
