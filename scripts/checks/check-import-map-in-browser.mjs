#!/usr/bin/env node
// Generates import maps for published packages, and has headless Chromium import every entry through
// them from a server on loopback. Run it after `npm ci --prefix scripts` and `mvn package`.
// API_SNAPSHOT="command" replaces the built jar.
import assert from 'node:assert/strict'
import path from 'node:path'
import { reportFromPage } from '../common/chromium.mjs'
import { apiSnapshot } from '../common/command-line.mjs'

const root = path.join(import.meta.dirname, '../..')

// Each `use` runs in the page, and proves that the package's dependencies work too.
const packages = [
  {
    name: 'lit',
    folder: 'scripts/node_modules/lit',
    expected: 'Hello, maps',
    use: async () => {
      const { html, render } = await import('lit')
      const box = globalThis.document.createElement('div')
      render(html`Hello, ${'maps'}`, box)
      return box.textContent
    },
  },
  {
    // It imports lit-html 2 and lit, which needs lit-html 3, so only a scope serves both.
    name: 'two-versions',
    folder: 'scripts/checks/two-versions',
    expected: 'lit-html 2 and 3',
    use: async () => (await import('two-versions')).versions,
  },
]

async function runInPage(specifiers, use) {
  let report
  try {
    await Promise.all(specifiers.map(specifier => import(specifier)))
    report = await use()
  } catch (error) {
    report = String(error)
  }
  await fetch('/report', { method: 'POST', body: report })
}

function load(map, specifiers, use) {
  const html = `<!doctype html><script type="importmap">${map}</script>
    <script type="module">(${runInPage})(${JSON.stringify(specifiers)}, ${use})</script>`
  return reportFromPage(html, root)
}

for (const { name, folder, expected, use } of packages) {
  const map = apiSnapshot(['import-map', folder, '--base', `/${folder}/`], root)
  const entries = Object.keys(JSON.parse(map).imports).filter(key => key === name || key.startsWith(`${name}/`))
  assert.equal(await load(map, entries, use), expected)
  console.log(`Chromium loads ${name} through its generated map (entries: ${entries.length})`)
}
