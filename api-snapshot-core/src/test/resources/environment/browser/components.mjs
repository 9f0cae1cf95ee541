import { finish, same, thrownBy } from '../expect.mjs'

class Badge extends HTMLElement {
  static get observedAttributes() {
    Badge.prepared = true
    return []
  }

  attributeChangedCallback() {}
}

const defined = customElements.whenDefined('x-badge')
customElements.define('x-badge', Badge)
same([Badge.prepared, await defined === Badge, customElements.getName(Badge)], [true, true, 'x-badge'])
same([thrownBy(() => customElements.define('x-badge', class {})).name, thrownBy(() => customElements.define('badge', class {})).name], ['NotSupportedError', 'SyntaxError'])

const template = document.createElement('template')
template.innerHTML = '<style>a > b {}</style><slot></slot>'
const sheet = new CSSStyleSheet()
sheet.replaceSync(':host {}')
const badge = document.createElement('x-badge')
badge.attachShadow({ mode: 'open' }).append(template.content.cloneNode(true))
badge.shadowRoot.adoptedStyleSheets = [sheet]
same([badge instanceof Badge, badge.tagName, badge.shadowRoot.lastChild instanceof HTMLSlotElement, badge.shadowRoot.innerHTML], [true, 'X-BADGE', true, '<style>a > b {}</style><slot></slot>'])
same([new MutationObserver(() => {}).takeRecords(), new ResizeObserver(() => {}).observe(badge) ?? null], [[], null])

export const checked = finish()
