#!/usr/bin/env node
// Snapshots the schemas of scripts/checks/schema-package/ and holds them against what each library gives in Node.js.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { TypeGuard } from '@sinclair/typebox'
import { apiSnapshot } from '../common/command-line.mjs'

const example = path.join(import.meta.dirname, 'schema-package')
const out = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-schemas-'))
const SETS = ['anyOf', 'enum', 'required', 'type']

/** Sorts what has no order, and writes definitions out twice deep, since snapshots renumber them. */
function comparable(root, node = root, depth = 0) {
  if (Array.isArray(node)) return node.map(item => comparable(root, item, depth))
  if (typeof node !== 'object' || node === null) return node
  return Object.fromEntries(Object.keys(node).filter(key => key !== '$defs').sort().map(key => {
    if (key === '$ref' && node.$ref.startsWith('#/$defs/')) {
      return [key, depth < 2 && comparable(root, root.$defs[node.$ref.slice('#/$defs/'.length)], depth + 1)]
    }
    const value = comparable(root, node[key], depth)
    return [key, SETS.includes(key) && Array.isArray(value) ? value.map(item => JSON.stringify(item)).sort() : value]
  }))
}

function inNode(value, direction) {
  if (TypeGuard.IsSchema(value) || value['~kind']) return JSON.parse(JSON.stringify(value))
  const { jsonSchema, vendor } = value['~standard']
  if (!jsonSchema) return `this ${vendor} schema does not implement Standard JSON Schema`
  try {
    return JSON.parse(JSON.stringify(jsonSchema[direction]({ target: 'draft-2020-12' })))
  } catch (error) {
    return error.message
  }
}

apiSnapshot([example, '-u', '--no-cache', '--surfaces', 'schemas', '--output-dir', out])
let [converted, refused] = [0, 0]
for (const library of ['arktype', 'typebox', 'valibot', 'zod']) {
  const text = fs.readFileSync(path.join(out, `${library}.schemas.jsonc`), 'utf8')
  const stored = JSON.parse(text.slice(text.indexOf('*/') + 2))
  const exported = Object.entries(await import(pathToFileURL(path.join(example, `${library}.js`)))).filter(([name]) => name !== 'notASchema')
  assert.deepEqual(Object.keys(stored), exported.map(([name]) => name))
  for (const [name, value] of exported) {
    for (const direction of ['output', 'input']) {
      const [expected, actual] = [inNode(value, direction), stored[name][direction] ?? stored[name].output]
      if (typeof expected === 'string') {
        assert.ok(String(actual).endsWith(expected), `${library} ${name}: ${JSON.stringify(actual)} should say: ${expected}`)
        refused++
      } else {
        assert.deepEqual(comparable(actual), comparable(expected))
        converted++
      }
    }
  }
}
fs.rmSync(out, { recursive: true })
console.log(`${converted} schemas and ${refused} refusals are those of Node.js`)
