#!/usr/bin/env node
// Writes the HTML report for packages that drifted and for published releases, and uses it in headless Chromium as a reader would.
// Run it after `npm ci --prefix scripts` and `mvn package`. API_SNAPSHOT="command" replaces the built jar, and CHROMIUM
// names the browser. With `--screenshot FILE` it also takes the picture for the README.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { after, afterEach, beforeEach, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright-core'
import { tryApiSnapshot } from '../common/command-line.mjs'
import { MARKUP, writePackages } from './report/packages.mjs'
import { RELEASES, followEveryChange, installReleases } from './report/real-releases.mjs'

const DESKTOP = { width: 1180, height: 720 }
const PHONE = { width: 390, height: 780 }

const { screenshot } = parseArgs({ options: { screenshot: { type: 'string' } } }).values
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-report-'))
const url = pathToFileURL(path.join(work, 'report.html')).href

function check(version, status, ...flags) {
  const packages = writePackages(work, version)
  const run = tryApiSnapshot([...packages, ...flags], { cwd: work })
  assert.equal(run.status, status, run.stdout + run.stderr)
}

check('before', 0, '-u')
check('after', 2, '--report', 'report.html')

const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' }).trim()
const args = ['--host-resolver-rules=MAP * ~NOTFOUND']
const browser = await chromium.launch({ executablePath, args })
const page = await browser.newPage()
page.setDefaultTimeout(20_000)
const complaints = []
page.on('pageerror', error => complaints.push(error.message))
page.on('console', message => complaints.push(message.text()))
page.on('request', request => request.url().startsWith(pathToFileURL(work).href) || complaints.push(request.url()))

const texts = selector => page.locator(selector).allTextContents()
const heading = name => page.locator('h1').getByText(name).waitFor()
const focused = () => page.locator(':focus').textContent()
const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key)
}

async function open(address, title) {
  await page.goto(`${url}#${address}`)
  await heading(title)
}

beforeEach(async () => {
  await page.goto('about:blank')
  await page.setViewportSize(DESKTOP)
  await open('', '3 packages')
})

afterEach(async () => {
  await page.evaluate('localStorage.clear()')
  assert.deepEqual(complaints.splice(0), [])
})

after(async () => {
  await browser.close()
  fs.rmSync(work, { recursive: true })
})

test('lists packages and entries, changed ones first and marked by bump', async () => {
  assert.deepEqual(await texts('main .badge'), ['major', 'error', 'match'])
  assert.deepEqual((await texts('nav a')).slice(0, 5), ['greetermajor', '. (main)major', './legacymajor', './emojiminor', './locale'])
  await page.getByLabel('Changed only').check()
  assert.deepEqual(await texts('nav .package > :first-child'), ['greeter', 'odd'])
})

test('shows a change side by side, and marks the export', async () => {
  await open('package=greeter&entry=.', 'greeter')
  const row = page.locator('.split .row', { hasText: 'declare function greet(' })
  assert.equal(await row.locator('del').textContent(), 'export declare function greet(_0: string): string;')
  assert.deepEqual(await row.locator('ins mark').allTextContents(), ['/* name */ _0: string, /* tone */ _1: Tone'])
  const [left, right] = [await row.locator('del').boundingBox(), await row.locator('ins').boundingBox()]
  assert.ok(left.y === right.y && left.x + left.width <= right.x)
  assert.deepEqual(await texts('.exports a'),
    ['greetfunctionmajor', 'wavefunctionminor', 'Greeterclass', 'Optionsinterface', 'Tonetype', 'VERSIONvariable'])
  if (screenshot) await page.screenshot({ path: screenshot })
})

test('shows what a removed entry had', async () => {
  await open('package=greeter&entry=./legacy', 'greeter/legacy')
  await page.locator('del', { hasText: 'export function hello' }).waitFor()
})

test('shows errors and warnings', async () => {
  await open('package=odd', 'odd')
  assert.match((await texts('.rows li')).join('\n'), /^error.*broken\.js[^]*^warning.*no declaration/m)
})

test('is usable by keyboard alone', async () => {
  await press('/')
  await page.keyboard.type('LOCALIZE')
  assert.deepEqual(await texts('nav a > :first-child'), ['greeter', './locale', 'localize'])
  await press('Enter')
  await heading('greeter/locale')
  assert.match((await texts('.found')).join('\n'), /declare function localize\(.*\n.*export function localize\(/)
  await press('ArrowUp', 'ArrowUp', 'Enter')
  await page.getByRole('heading', { name: 'Entries' }).waitFor()
  assert.equal(await focused(), 'greetermajor')
  await press('Tab')
  assert.equal(await page.locator('#pane :focus').count(), 1)
  await page.goBack()
  await heading('greeter/locale')
})

test('unfolds unchanged lines', async () => {
  await open('package=greeter&entry=.', 'greeter')
  const hidden = page.locator('.row', { hasText: 'interface Options' })
  assert.equal(await hidden.count(), 0)
  await page.locator('.fold').first().press('Enter')
  await hidden.waitFor()
})

test('names the declaration whose member changed', async () => {
  await open('package=odd&entry=.', 'odd')
  assert.deepEqual(await texts('.fold code'), ['export interface Wide {'])
})

test('finds aliases, re-exports, default exports and members of namespaces', async () => {
  await open('package=odd&entry=./forms', 'odd/forms')
  assert.deepEqual(await texts('.exports code'), ['default', 'delete', 'shapes', 'shapes.area', 'shapes.Circle', 'Tone'])
  await page.locator('.exports a', { hasText: 'delete' }).click()
  await page.locator('.found', { hasText: 'function remove(' }).waitFor()
})

test('keeps text from a package as text', async () => {
  await page.getByRole('searchbox').fill('<img')
  await press('Enter')
  await page.locator('.row', { hasText: MARKUP }).waitFor()
  assert.deepEqual(await texts('.exports code'), [MARKUP, 'Wide'])
  assert.ok((await texts('.message')).some(text => text.includes(MARKUP)))
  assert.equal(await page.locator('img, script').count(), 2)
})

test('keeps the headings of the columns in view', async () => {
  await open('package=greeter&entry=.', 'greeter')
  await page.setViewportSize({ width: DESKTOP.width, height: 300 })
  await page.locator('ins', { hasText: 'declare function wave' }).evaluate(line => line.scrollIntoView({ block: 'end' }))
  const [file, sides, main] = await Promise.all(['.file', '.sides', 'main'].map(it => page.locator(it).first().boundingBox()))
  assert.ok(file.y < main.y && sides.y >= main.y)
})

test('makes only the rows of a long snapshot that are near the screen', async () => {
  await open('package=large&entry=.&export=Type4999', 'large')
  const found = await page.locator('.found').boundingBox()
  assert.ok(found.y > 0 && found.y < 720)
  assert.ok(await page.locator('.row').count() < 500)
  assert.equal(await page.locator('.exports a').count(), 20)
  await page.getByRole('button', { name: 'Show all 5000' }).click()
  assert.equal(await page.locator('.exports a').count(), 5000)
  await page.getByRole('searchbox').fill('Type')
  assert.match(await page.getByRole('status').textContent(), /5000 exports \(the first 300 are listed\)/)
})

test('follows the system theme until one is chosen', async () => {
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor')
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  assert.notEqual(await background(), light)
  await page.getByLabel('Theme').selectOption('Light')
  assert.equal(await background(), light)
})

test('goes to the next and the previous change, and marks its line', async () => {
  await press('n')
  await page.locator('del.found', { hasText: '"./legacy"' }).waitFor()
  await page.getByRole('button', { name: 'Next change' }).click()
  await page.locator('ins.found', { hasText: '_1: Tone' }).waitFor()
  assert.match(await page.locator('#stepper').textContent(), /2 of \d+[^]*greet\(\) has a new required parameter/)
  await press('p')
  await page.locator('del.found', { hasText: '"./legacy"' }).waitFor()
})

test('counts changes by bump, and filters them', async () => {
  await open('package=greeter', 'greeter')
  assert.deepEqual(await texts('.lead'), ['2 major, 2 minor'])
  await page.getByLabel('Bump').selectOption('minor')
  assert.deepEqual(await texts('main li:has(a.change) .badge'), ['minor', 'minor'])
  assert.equal(await page.locator('nav a', { hasText: './legacy' }).count(), 0)
  await page.getByRole('button', { name: 'Clear the filter' }).click()
  await page.getByLabel('Whom it breaks').selectOption('callers')
  assert.deepEqual(await texts('main li:has(a.change) .badge'), ['major', 'major'])
})

test('links a type to its declaration, and finds members, internal types and changes', async () => {
  await open('package=greeter&entry=.', 'greeter')
  await page.locator('ins a', { hasText: 'Tone' }).click()
  await page.locator('.found', { hasText: 'export type Tone =' }).waitFor()
  for (const [words, line] of [['options.locale', 'locale?: string'], ['Radius', 'type Radius ='], ['required param', '_1: Tone']]) {
    await page.getByRole('searchbox').fill(words)
    await press('Enter')
    await page.locator('.found', { hasText: line }).waitFor()
  }
})

test('says so if a link names what the report does not have', async () => {
  for (const [address, missing] of [['package=gone', 'the package gone'], ['package=odd&entry=./gone', 'the entry ./gone'],
    ['package=odd&entry=.&export=gone', 'names gone'], ['package=odd&change=0', 'a change']]) {
    await page.goto(`${url}#${address}`)
    await page.getByRole('alert').filter({ hasText: `${missing}, which is not in this report` }).waitFor()
  }
})

test('keeps the place, the filter and the theme on the way back', async () => {
  await open('package=large&entry=.&export=Type2500', 'large')
  await page.getByLabel('Theme').selectOption('Dark')
  await page.getByLabel('Changed only').check()
  await page.locator('main').evaluate(main => main.scrollBy(0, 300))
  const state = async () => [(await page.locator('.row', { hasText: 'Type2520 ' }).boundingBox()).y,
    await texts('nav .package'), await page.evaluate('document.documentElement.style.colorScheme')]
  const before = await state()
  for (const leave of [() => page.locator('nav a').first().click(), () => page.goto('about:blank')]) {
    await leave()
    await page.goBack()
    await heading('large')
    assert.deepEqual(await state(), before)
  }
})

test('folds the list away on a phone, and shows one column', async () => {
  await page.setViewportSize(PHONE)
  await page.locator('nav').waitFor({ state: 'hidden' })
  await page.getByRole('button', { name: 'List' }).click()
  await page.locator('nav a', { hasText: '. (main)' }).first().click()
  await page.locator('nav').waitFor({ state: 'hidden' })
  await press('n')
  const [old, now] = await Promise.all(['del', 'ins'].map(tag => page.locator(`${tag}.found`).first().boundingBox()))
  assert.ok(old.x === now.x && old.y < now.y && now.x + now.width <= PHONE.width)
})

test('shows a diff, with the reason of an accepted change', async () => {
  const cwd = path.join(work, 'old')
  fs.mkdirSync(cwd)
  writePackages(cwd, 'before')
  fs.writeFileSync(path.join(cwd, 'api-snapshot.yaml'), 'accepted: [{ export: greet, rule: required-parameter-added, reason: Tone matters. }]')
  assert.equal(tryApiSnapshot(['diff', 'greeter', '../greeter', '--report', 'diff.html'], { cwd }).status, 0)
  await page.goto(new URL('old/diff.html', url).href)
  await page.locator('main li', { hasText: 'Accepted: Tone matters.' }).locator('a.change').click()
  await page.locator('ins.found', { hasText: '_1: Tone' }).waitFor()
  assert.deepEqual((await texts('.sides span')).slice(0, 2), ['- greeter', '+ ../greeter'])
})

for (const [name, [before, after]] of Object.entries(RELEASES)) {
  test(`leads from every change between ${before} and ${after} to its line`, async () => {
    const installed = await installReleases()
    // Those two entries load only in the runtimes that they are for.
    const checkRelease = (release, ...flags) => tryApiSnapshot([path.join(installed, release), '--exclude', './bun', '--exclude', './deno',
      '--output-dir', `${name}-api`, '--no-cache', ...flags], { cwd: work })
    assert.equal(checkRelease(before, '-u').status, 0)
    const run = checkRelease(after, '--json', '--report', `${name}.html`)
    assert.equal(run.status, 1, run.stderr)
    for (const viewport of [DESKTOP, PHONE]) {
      await page.setViewportSize(viewport)
      await page.goto(new URL(`${name}.html`, url).href)
      assert.equal(await followEveryChange(page), JSON.parse(run.stdout).packages[0].changes.length)
    }
    const cut = page.locator('main .message', { hasText: /and \d+ more/ }).first()
    const opened = await cut.elementHandle()
    await cut.getByRole('button', { name: 'Show in full' }).click()
    assert.doesNotMatch(await opened.textContent(), /…|\d+ more/)
  })
}
