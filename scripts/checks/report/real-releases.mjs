// Follows the link of every change between published releases, and judges the line that it marks.
import assert from 'node:assert/strict'
import path from 'node:path'

/** The old and the new release of each package, by their folders in the conformance suite's corpus. */
export const RELEASES = { axios: ['axios-1.18.0', 'axios-1.18.1'], hono: ['hono-4.12.34', 'hono-4.13.0'] }

/** Model-labelled from the two releases' snapshots: a change's sentence, and the line that it must lead to. */
const RIGHT_LINES = [
  [/^(static )?AxiosStatic\.Cancel\./, /^Cancel: typeof CanceledError;/],
  [/CanceledError\.constructor\(\)/, /^constructor\(_0\?: string, _1\?: InternalAxiosRequestConfig/],
  [/^AxiosHeaders\.set /, /^set\(_0\?: Iterable</],
  [/^HttpStatusCode /, /^\w+ = 52[1-6],/],
  [/ FC\(\)/, /^\(.*\): FunctionComponentResult;/],
  [/ComponentWithChildren\(\)/, /^\) => ComponentResult;/],
  [/^parameter 2 of parameter 1 of (\S+\.)?forwardRef/, /^_0: \(.*RefObject<T \| null>/],
  [/^parameter 1 of (\S+\.)?useImperativeHandle/, /_0: RefObject<T \| null>/],
  [/^useRef\(\) has the new overload <T>\(_0: T \| null/, /function useRef<T>\(_0: T \| null\)/],
  [/^useRef\(\) has the new overload <T>\(_0: T \| undefined/, /function useRef<T>\(_0: T \| undefined\)/],
  [/^Re(quest|sponse)Header .*'Accept-Query'/, /^\| 'Accept-Query'/],
  [/^the entry \.\/method-not-allowed/, /^"\.\/method-not-allowed":/],
]

/** Any other line must name what its sentence is about: the last name of its subject. */
function rightLineFor(sentence) {
  const labelled = RIGHT_LINES.find(([about]) => about.test(sentence))
  const [, name] = /^(?:static |the result of |parameter \d+ of )*(?:[\w$]+\.)*([\w$]+)/.exec(sentence)
  return labelled?.[1] ?? new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}\\??[:(< ]`)
}

/** @returns {Promise<string>} the folder with the releases, which are installed once for all checks */
export async function installReleases() {
  const conformance = path.join(import.meta.dirname, '../../../../shared/conformance')
  const { install } = await import(path.join(conformance, 'common.mjs'))
  return path.join(install(path.join(conformance, 'releases')), 'node_modules')
}

/** Runs in the page. A line is in view if nothing covers it, as the headings that stay in view could. */
export async function markedInView(main) {
  const { ownerDocument: document } = main
  for (let frames = 0; frames < 2; frames++) await new Promise(document.defaultView.requestAnimationFrame)
  return [...main.querySelectorAll('.found')].filter((cell) => {
    const { left, top } = cell.getBoundingClientRect()
    return cell.contains(document.elementFromPoint(left + 10, top + 10))
  }).map(cell => ({ text: cell.textContent.trim(), tag: cell.localName }))
}

/**
 * @param {import('playwright-core').Page} page showing the changes of a package
 * @returns {Promise<number>} how many links it followed
 */
export async function followEveryChange(page) {
  const rows = page.locator('main li:has(a.change)')
  const sentences = await rows.locator('.message').allTextContents()
  const faults = []
  for (const [i, sentence] of sentences.entries()) {
    await rows.nth(i).locator('a.change').dispatchEvent('click')
    const marked = await page.locator('main').evaluate(markedInView)
    const side = / was removed/.test(sentence) && !/^parameter/.test(sentence) ? 'del' : 'ins'
    if (!marked.some(({ text, tag }) => tag === side && rightLineFor(sentence).test(text))) faults.push({ sentence, marked })
    await page.goBack()
  }
  assert.deepEqual(faults, [])
  return sentences.length
}
