// Runs a page in headless Chromium. CHROMIUM names the program, if it is not `chromium` on the PATH.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { text } from 'node:stream/consumers'

const PATIENCE_MS = 120_000
const FLAGS = [
  '--headless', '--disable-gpu', '--disable-quic', '--no-first-run',
  '--disable-background-networking', '--disable-component-update', '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
  // Chromium refuses to start its sandbox as root.
  ...process.getuid?.() === 0 ? ['--no-sandbox'] : [],
]

function serve(html, folder, onReport) {
  return http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    const file = path.join(folder, decodeURIComponent(pathname))
    if (pathname === '/') {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html)
    } else if (pathname === '/report') {
      onReport(await text(request))
      response.end()
    } else if (file.startsWith(folder + path.sep) && /\.m?js$/.test(file) && fs.existsSync(file)) {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(fs.readFileSync(file))
    } else {
      response.writeHead(404).end()
    }
  })
}

/**
 * Serves a page and a folder's scripts on loopback, and opens the page.
 * @param {string} html
 * @param {string} folder an absolute path
 * @returns {Promise<string>} the first text that the page posts to /report
 */
export async function reportFromPage(html, folder) {
  const { promise: report, resolve, reject } = Promise.withResolvers()
  const server = serve(html, folder, resolve)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-chromium-'))
  const browser = spawn(
    process.env.CHROMIUM ?? 'chromium',
    [...FLAGS, `--user-data-dir=${profile}`, `http://127.0.0.1:${server.address().port}/`],
    { stdio: ['ignore', 'ignore', 'pipe'], timeout: PATIENCE_MS })
  const log = text(browser.stderr)
  const closed = once(browser, 'close')
    .then(async () => reject(new Error(`Chromium ended, or timed out, before the page reported:\n${await log}`)), reject)
  try {
    return await report
  } finally {
    browser.kill()
    await closed
    server.close()
    server.closeAllConnections()
    fs.rmSync(profile, { recursive: true, maxRetries: 5 })
  }
}
