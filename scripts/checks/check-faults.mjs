#!/usr/bin/env node
// Meets the command line with the faults that need a real process or a real disk. check-faults.mjs [GROUP...]
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { limits } from './faults/limits.mjs'
import { machines } from './faults/machines.mjs'
import { updates } from './faults/updates.mjs'

const groups = { machines, updates, limits }
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups)) {
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-faults-'))
  try {
    await groups[name](work)
  } finally {
    fs.rmSync(work, { recursive: true, force: true })
  }
}
