// Times whole processes side by side: `binario check --json`, ngspice and a bare Node. Run it with `npm run bench`.
import { spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { inRoot } from '../../build/paths.js'
import { verify } from '../../dist/library/index.js'
import { lineOf } from './circuits.mjs'

const ROUNDS = 7
const CLI = inRoot('dist/cli/binario.cjs')
const folder = mkdtempSync(join(tmpdir(), 'binario-bench-'))
// Node reads these at every start. That would flatter the comparison with a bare Node, and skew the one with ngspice.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env

function file(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

/** With its output written to a file. */
function run([program, ...args]) {
  const output = openSync(join(folder, 'output'), 'w')
  const start = performance.now()
  const { status, error, stderr } = spawnSync(program, args, { env, stdio: ['ignore', output, 'pipe'] })
  const ms = performance.now() - start
  closeSync(output)
  if (error || status === null || status > 1) throw new Error(`${program} failed: ${error?.message ?? stderr}`)
  return { ms, stderr: stderr.toString() }
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
const check = (count) => [
  process.execPath,
  CLI,
  'check',
  file(`${count}.binario`, JSON.stringify(lineOf(count))),
  '--json',
]

/** One circuit at fixed taps: 40 cells and 8 states, each solved clear, with an axle, and probed at every node. */
function ngspice() {
  const circuit = { id: '1', kind: 'line', lengthM: 1350, feedTapV: 13, receiverRatio: 12 }
  const project = file('one.binario', JSON.stringify({ format: 1, circuits: [circuit] }))
  run([process.execPath, CLI, 'spice', project, '--circuit', '1', '-o', join(folder, 'one.cir')])
  return ['ngspice', '-b', join(folder, 'one.cir')]
}

function peakGb([node, ...args]) {
  const report = "process.on('exit', () => require('fs').writeSync(2, String(process.resourceUsage().maxRSS)))"
  return (Number(run([node, '-r', file('peak.cjs', report), ...args]).stderr) * 1024) / 1e9
}

function engineMicroseconds() {
  const project = lineOf(2000)
  const times = Array.from({ length: 4 * ROUNDS }, () => {
    const start = performance.now()
    verify(project)
    return performance.now() - start
  })
  return (median(times) * 1000) / project.circuits.length
}

try {
  const commands = {
    node: [process.execPath, '-e', '0'],
    ngspice: ngspice(),
    small: check(10),
    large: check(10_000),
    huge: check(100_000),
  }
  // In turns, so that a busy moment of the machine falls on all alike.
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(commands).map((command) => run(command).ms))
  const ms = Object.fromEntries(Object.keys(commands).map((name, n) => [name, median(rounds.map((round) => round[n]))]))
  const gb = peakGb(commands.huge)
  const row = (what, time, against, ratio, most) => ({
    what,
    ms: Math.round(time),
    against,
    ratio: Number(ratio.toFixed(2)),
    'at most': most,
    met: ratio <= most,
  })
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, medians of ${ROUNDS} runs`)
  console.table([
    row('10 circuits', ms.small, `node -e 0, ${Math.round(ms.node)} ms`, ms.small / ms.node, 3),
    row('10,000 circuits', ms.large, `ngspice on one, ${Math.round(ms.ngspice)} ms`, ms.large / ms.ngspice, 1),
    row('100,000 circuits', ms.huge, '10,000 circuits', ms.huge / ms.large, 12),
  ])
  console.log(`Peak memory on 100,000 circuits: ${gb.toFixed(2)} GB (at most 1.5)`)
  console.log(`The engine alone, once warm: ${engineMicroseconds().toFixed(1)} µs a circuit`)
} finally {
  rmSync(folder, { recursive: true })
}
