#!/usr/bin/env node
// Asks our relation and the TypeScript compiler whether each of some hundred types is assignable to each other one,
// and whether each computed type is what the compiler prints for it. A yes where the compiler says no fails the check.
// Usage, after `mvn package` and `npm ci --prefix scripts`: node check-assignability.mjs CLASS_PATH [--verbose]
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import ts from 'typescript'
import { computed, prelude, types } from './relations/types.mjs'

/** Any other answer makes a safe change major. */
const LEAST_SHARE_OF_YES = 0.97
const SHOWN = process.argv.includes('--verbose') ? Infinity : 10

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'api-snapshot-assignability-'))
const [declarations, questions] = ['types.d.ts', 'pairs.txt'].map(name => path.join(work, name))

/** Writes the types as the exports T0, T1 and so on, and returns them as the compiler has them. */
function compile(written) {
  fs.writeFileSync(declarations, `${prelude}\n${written.map((type, i) => `export type T${i} = ${type};`).join('\n')}\nexport {};\n`)
  const program = ts.createProgram([declarations], { target: ts.ScriptTarget.ESNext, strict: true, types: [] })
  const source = program.getSourceFile(declarations)
  const errors = ts.getPreEmitDiagnostics(program, source)
  if (errors.length) throw new Error(ts.formatDiagnosticsWithColorAndContext(errors, ts.createCompilerHost({})))
  const checker = program.getTypeChecker()
  return { checker, compiled: source.statements.slice(-written.length - 1, -1).map(alias => checker.getTypeFromTypeNode(alias.type)) }
}

function printedByCompiler(written) {
  const { checker, compiled } = compile(written)
  return compiled.map(type => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias))
}

const all = [...types, ...computed, ...printedByCompiler(computed)]
const pairs = types.flatMap((_, source) => types.map((_, target) => [source, target])).filter(([source, target]) => source !== target)
const evaluations = computed.map((_, i) => types.length + i).flatMap(i => [[i, i + computed.length], [i + computed.length, i]])
const { checker, compiled } = compile(all)
const asked = [...pairs, ...evaluations]
fs.writeFileSync(questions, asked.map(([source, target]) => `T${source} T${target}\n`).join(''))
const ours = execFileSync('java', ['-cp', process.argv[2], 'dev.apisnapshot.internal.types.RelatePairs', declarations, questions], { encoding: 'utf8' })
fs.rmSync(work, { recursive: true })

const answers = asked.map(([source, target], i) => ({
  text: `${all[source]}  ->  ${all[target]}`,
  isEvaluation: i >= pairs.length,
  // What takes every value, or has none, would pad the share.
  isTrivial: [source, target].some(type => ['any', 'unknown', 'never', '{}', 'object', 'Object'].includes(all[type])),
  holds: checker.isTypeAssignableTo(compiled[source], compiled[target]),
  answer: ours[i],
}))

function report(what, among, isWrong, leastShare) {
  const judged = answers.filter(among)
  const wrong = judged.filter(isWrong)
  wrong.slice(0, SHOWN).forEach(({ answer, text }) => console.log(`  ${answer} ${text}`))
  console.log(`${what}: ${judged.length - wrong.length}/${judged.length}`)
  return judged.length - wrong.length >= leastShare * judged.length
}

const met = [
  report('not assignable, and no yes', it => !it.holds, it => it.answer === 'y', 1),
  report('assignable, and yes', it => it.holds && !it.isEvaluation && !it.isTrivial, it => it.answer !== 'y', LEAST_SHARE_OF_YES),
  report('evaluated as by the compiler', it => it.holds && it.isEvaluation, it => it.answer !== 'y', 1),
]
process.exit(met.every(Boolean) ? 0 : 1)
