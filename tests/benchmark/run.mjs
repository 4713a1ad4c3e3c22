// Times whole processes side by side: `binario check --json`, the same of an earlier release, ngspice and a bare Node.
// Run it with `npm run bench`. BINARIO_BASELINE may name that release's built binario.cjs, to save building it.
import { execFileSync, spawnSync } from 'node:child_process'
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inRoot } from '../../build/paths.js'
import { ILLUSTRATIVE_EQUIPMENT, verify } from '../../dist/library/index.js'
import { lineOf, networkOf } from './circuits.mjs'
import { LIST_FORMATS, listsOf } from './lists.mjs'
import { median, printTable, RATIO_HEADER, ratioRow, target } from './table.mjs'

const BASELINE = 'c9bb3ef'
const MOST_GB = 1.5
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

const check = (name, project, cli = CLI) => [
  process.execPath,
  cli,
  'check',
  file(`${name}.binario`, JSON.stringify(project)),
  '--json',
]

/** Built from this clone's history. Its build installs the packages that it had, so this needs the npm registry. */
function baselineCli() {
  if (env.BINARIO_BASELINE) return env.BINARIO_BASELINE
  const tree = join(folder, BASELINE)
  mkdirSync(tree)
  execFileSync('git', ['archive', '-o', join(tree, 'source.tar'), BASELINE], { cwd: inRoot('.') })
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: tree })
  execFileSync(process.execPath, ['build/build.js', 'cli'], { cwd: tree, stdio: ['ignore', 'ignore', 'inherit'] })
  return join(tree, 'dist/cli/binario.cjs')
}

/** Turning a list into a project reads it, and verifies nothing. */
function listCommands(earlierCli) {
  const commands = listsOf(10_000).flatMap((content, index) => {
    const format = LIST_FORMATS[index]
    const read = (cli) => [
      process.execPath,
      cli,
      'export',
      file(`list.${format}`, content),
      '-o',
      join(folder, 'list.binario'),
    ]
    return [
      [format, read(CLI)],
      [`${format}Baseline`, read(earlierCli)],
    ]
  })
  return Object.fromEntries(commands)
}

/** One circuit at fixed taps: 40 cells and 8 states, each solved clear, with an axle, and probed at every node. */
function ngspice() {
  const circuit = { id: '1', kind: 'line', lengthM: 1350, feedTapV: 13, receiverRatio: 12 }
  const project = file('one.binario', JSON.stringify({ format: 1, circuits: [circuit] }))
  run([process.execPath, CLI, 'spice', project, '--circuit', '1', '-o', join(folder, 'one.cir')])
  return ['ngspice', '-b', join(folder, 'one.cir')]
}

function peakGb([node, ...args]) {
  // On Linux, maxRSS would count the size of this process too, from which that one is forked.
  const report = `const fs = require('fs')
    const own = () => /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
    process.on('exit', () => fs.writeSync(2, process.platform === 'linux' ? own() : String(process.resourceUsage().maxRSS)))`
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
  const earlierCli = baselineCli()
  const commands = {
    node: [process.execPath, '-e', '0'],
    ngspice: ngspice(),
    small: check('small', lineOf(10)),
    baseline: check('large', lineOf(10_000), earlierCli),
    large: check('large', lineOf(10_000)),
    huge: check('huge', lineOf(100_000)),
    network: check('network', networkOf(1000, ILLUSTRATIVE_EQUIPMENT)),
    largeNetwork: check('large-network', networkOf(10_000, ILLUSTRATIVE_EQUIPMENT)),
    ...listCommands(earlierCli),
  }
  // In turns, so that a busy moment of the machine falls on all alike.
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(commands).map((command) => run(command).ms))
  const ms = Object.fromEntries(Object.keys(commands).map((name, n) => [name, median(rounds.map((round) => round[n]))]))
  const memoryRow = (work, command) => {
    const gb = peakGb(command)
    return [`${work}, peak memory`, `${gb.toFixed(2)} GB`, '', '', ...target(gb < MOST_GB, `Under ${MOST_GB} GB`)]
  }
  printTable(RATIO_HEADER, [
    ratioRow('10 circuits', ms.small, '`node -e 0`', ms.node, 3),
    ratioRow('10,000 circuits', ms.large, `The same at ${BASELINE}`, ms.baseline, 1.2),
    ratioRow('10,000 circuits', ms.large, 'ngspice on one', ms.ngspice),
    ratioRow('100,000 circuits', ms.huge, '10,000', ms.large, 12),
    memoryRow('100,000 circuits', commands.huge),
    ratioRow('1,000 with points, breaks and joints', ms.network, '10,000 plain', ms.large, 3),
    ratioRow('10,000 with points, breaks and joints', ms.largeNetwork, '1,000 of those', ms.network, 12),
    memoryRow('10,000 with points, breaks and joints', commands.largeNetwork),
    ...LIST_FORMATS.map((format) =>
      ratioRow(
        `Reading 10,000 rows of ${format.toUpperCase()}`,
        ms[format],
        `The same at ${BASELINE}`,
        ms[`${format}Baseline`],
        1.2,
      ),
    ),
  ])
  console.log(`\nMedians of ${ROUNDS} runs.`)
  console.log(`The engine alone, once warm: ${engineMicroseconds().toFixed(1)} µs a circuit`)
} finally {
  rmSync(folder, { recursive: true })
}
