#!/usr/bin/env node
// Writes the HTML report for packages that drifted, and uses it in headless Chromium as a reader would.
// Run it after `npm ci` and `mvn package`. API_SNAPSHOT="command" replaces the built jar, and CHROMIUM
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
const page = await browser.newPage({ viewport: { width: 1180, height: 720 } })
const complaints = []
page.on('pageerror', error => complaints.push(error.message))
page.on('console', message => complaints.push(message.text()))
page.on('request', request => request.url().startsWith(url) || complaints.push(request.url()))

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
  await open('', '3 packages')
})

afterEach(() => assert.deepEqual(complaints.splice(0), []))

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
  await open('package=0&entry=.', 'greeter')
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
  await open('package=0&entry=./legacy', 'greeter/legacy')
  await page.locator('del', { hasText: 'export function hello' }).waitFor()
})

test('shows errors and warnings', async () => {
  await open('package=1', 'odd')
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
  assert.equal(await page.locator('main :focus').count(), 1)
  await page.goBack()
  await heading('greeter/locale')
})

test('unfolds unchanged lines', async () => {
  await open('package=0&entry=.', 'greeter')
  const hidden = page.locator('.row', { hasText: 'interface Options' })
  assert.equal(await hidden.count(), 0)
  await page.locator('.fold').first().press('Enter')
  await hidden.waitFor()
})

test('names the declaration whose member changed', async () => {
  await open('package=1&entry=.', 'odd')
  assert.deepEqual(await texts('.fold code'), ['export interface Wide {'])
})

test('finds aliases, re-exports, default exports and members of namespaces', async () => {
  await open('package=1&entry=./forms', 'odd/forms')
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

test('makes only the rows of a long snapshot that are near the screen', async () => {
  await open('package=2&entry=.&export=Type4999', 'large')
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
