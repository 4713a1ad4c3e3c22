// Times `binario report` as a whole process: `npm run bench:report`. Exits with 1 if a target is missed.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inRoot } from '../../build/paths.js'
import { lineOf } from './circuits.mjs'
import { duration, printTable, target } from './table.mjs'

const CASES = [
  { name: 'Summary of 1,000 circuits', count: 1000, flags: [], targetS: 5 },
  { name: 'A sheet for each of 200', count: 200, flags: ['--detail'], targetS: 10 },
]
const TARGET_MB = 1024
const RUNS = 3

const cli = inRoot(JSON.parse(readFileSync(inRoot('package.json'), 'utf8')).bin.binario)
const TELL_USAGE = `process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())))`

/** End to end on two tracks, so that the diagram and the joints are part of the work. One in 20 has a wrong tap. */
function laidOut(project) {
  const km = (m) => `${Math.floor(m / 1000)}+${String(m % 1000).padStart(3, '0')}`
  const endM = [0, 0]
  const circuits = project.circuits.map(({ lengthM, ...circuit }, index) => {
    const side = index % 2
    const from = km(endM[side])
    endM[side] += Math.round(lengthM)
    const mistake = index % 20 === 0 ? { feedTapV: 24, receiverRatio: 12 } : {}
    return { ...circuit, track: side ? 'pari' : 'dispari', from, to: km(endM[side]), ...mistake }
  })
  return { ...project, circuits }
}

function measure(folder, { count, flags }) {
  const [input, output, preload] = ['line.binario', 'report.pdf', 'usage.cjs'].map((name) => join(folder, name))
  writeFileSync(input, JSON.stringify(laidOut(lineOf(count))))
  writeFileSync(preload, TELL_USAGE)
  const command = ['--require', preload, cli, 'report', input, '-o', output, '--lang', 'it', ...flags]
  const runs = Array.from({ length: RUNS }, () => {
    const startMs = performance.now()
    const run = spawnSync(process.execPath, command, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8' })
    const seconds = (performance.now() - startMs) / 1000
    // 1 is the status of a project with failures, which this one has. A crash has it too, but prints no verdict.
    if (run.status !== 1 || run.stdout === '') throw new Error(`binario report failed:\n${run.stderr}`)
    return { seconds, megabytes: JSON.parse(run.output[3]).maxRSS / 1024 }
  })
  return {
    ...runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1],
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    pages: readFileSync(output, 'latin1').match(/\/Type \/Page\b/g).length,
  }
}

const folder = mkdtempSync(join(tmpdir(), 'binario-'))
try {
  const rows = CASES.map((each) => {
    const { seconds, megabytes, pages } = measure(folder, each)
    const outcome = target(seconds <= each.targetS && megabytes < TARGET_MB, `${each.targetS} s and 1 GB`)
    return [each.name, pages, duration(seconds * 1000), `${Math.round(megabytes)} MB`, ...outcome]
  })
  printTable(['Report', 'Pages', 'Time', 'Memory', 'Target', 'Met'], rows)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
