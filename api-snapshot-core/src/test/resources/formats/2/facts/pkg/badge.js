'use client'

customElements.define('facts-badge', class extends HTMLElement {
  static observedAttributes = ['tone']
})
globalThis.beacon = () => {}
