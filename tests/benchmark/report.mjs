// Times the report and the plan as whole processes: `npm run bench:report`. Exits with 1 if a target is missed.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inRoot } from '../../build/paths.js'
import { lineOf } from './circuits.mjs'
import { duration, printTable, target } from './table.mjs'

const PLANS = ['pdf', 'dxf', 'svg']
/** The report of 1,000 circuits, and their plan, take at most this many times `check --json` on 10,000. */
const TIMES_CHECK = 10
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

const folder = mkdtempSync(join(tmpdir(), 'binario-'))
const [input, preload] = ['line.binario', 'usage.cjs'].map((name) => join(folder, name))

/** The median time and the most memory. */
function measure(project, [command, ...flags]) {
  writeFileSync(input, JSON.stringify(project))
  writeFileSync(preload, TELL_USAGE)
  const runs = Array.from({ length: RUNS }, () => {
    const startMs = performance.now()
    const stdio = ['ignore', 'ignore', 'pipe', 'pipe']
    const run = spawnSync(process.execPath, ['--require', preload, cli, command, input, ...flags], {
      stdio,
      encoding: 'utf8',
    })
    const seconds = (performance.now() - startMs) / 1000
    // Status 1 is that of a project with failures, and also of a crash, which prints its stack.
    if (run.status === 2 || /^\s+at /m.test(run.stderr)) throw new Error(`binario ${command} failed:\n${run.stderr}`)
    return { seconds, megabytes: JSON.parse(run.output[3]).maxRSS / 1024 }
  })
  return {
    seconds: runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1].seconds,
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  }
}

function row({ name, count, command, format = 'pdf', flags = [], targetS }) {
  const output = join(folder, `output.${format}`)
  rmSync(output, { force: true })
  const { seconds, megabytes } = measure(laidOut(lineOf(count)), [command, '-o', output, '--lang', 'it', ...flags])
  const pages = readFileSync(output, 'latin1').match(/\/Type \/Page\b/g)?.length ?? ''
  const outcome = target(seconds <= targetS && megabytes < TARGET_MB, `${duration(targetS * 1000)} and 1 GB`)
  return [name, pages, duration(seconds * 1000), `${Math.round(megabytes)} MB`, ...outcome]
}

try {
  const targetS = TIMES_CHECK * measure(lineOf(10_000), ['check', '--json']).seconds
  const rows = [
    { name: 'Summary of 1,000 circuits', count: 1000, command: 'report', targetS },
    { name: 'A sheet for each of 200', count: 200, command: 'report', flags: ['--detail'], targetS: 10 },
    ...PLANS.map((format) => ({
      name: `Plan of 1,000, ${format.toUpperCase()}`,
      count: 1000,
      command: 'export',
      format,
      targetS,
    })),
  ].map(row)
  printTable(['Report', 'Pages', 'Time', 'Memory', 'Target', 'Met'], rows)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
