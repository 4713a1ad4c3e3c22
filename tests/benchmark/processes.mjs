import { execFileSync, spawnSync } from 'node:child_process'
import { closeSync, existsSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inRoot } from '../../build/paths.js'
import { median, target } from './table.mjs'

export const BASELINE = '7b7dd80'

// Node reads these at every start. That would flatter the comparison with a bare Node, and skew the one with ngspice.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env

// On Linux, maxRSS would count the size of this process too, from which that one is forked.
const PEAK_REPORTER = `const fs = require('fs')
  const own = () => /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
  process.on('exit', () => fs.writeSync(2, '\\n' + (process.platform === 'linux' ? own() : process.resourceUsage().maxRSS)))`

/** Tools to time whole processes, which keep their files in `folder`. A command is a program and its arguments. */
export function processTools(folder) {
  /** The path of a file, which is written if it is given content: text, bytes or a project. */
  function file(name, content) {
    const isProject = content?.circuits !== undefined
    if (content !== undefined) writeFileSync(join(folder, name), isProject ? JSON.stringify(content) : content)
    return join(folder, name)
  }

  /** With its output written to a file. */
  function run([program, ...args], statuses = [0, 1]) {
    const output = openSync(file('output'), 'w')
    const start = performance.now()
    const { status, error, stderr } = spawnSync(program, args, { env, stdio: ['ignore', output, 'pipe'] })
    const ms = performance.now() - start
    closeSync(output)
    if (!statuses.includes(status)) throw new Error(`${program} ended with ${status}: ${error?.message ?? stderr}`)
    return { ms, stderr: stderr.toString() }
  }

  /** The median milliseconds of each named command. They take turns, so that a busy moment falls on all alike. */
  function inTurns(commands, count = 7) {
    const rounds = Array.from({ length: count }, () => Object.values(commands).map((command) => run(command).ms))
    return Object.fromEntries(Object.keys(commands).map((name, at) => [name, median(rounds.map((round) => round[at]))]))
  }

  function memoryRow(work, [node, ...args], mostGb) {
    const { stderr } = run([node, '-r', file('peak.cjs', PEAK_REPORTER), ...args])
    const gb = (Number(stderr.split('\n').at(-1)) * 1024) / 1e9
    return [`${work}, peak memory`, `${gb.toFixed(2)} GB`, '', '', ...target(gb < mostGb, `Under ${mostGb} GB`)]
  }

  /** Built from this clone's history, which needs the npm registry, unless BINARIO_BASELINE names its binario.cjs. */
  function baselineCli() {
    if (env.BINARIO_BASELINE) return env.BINARIO_BASELINE
    const tree = file(BASELINE)
    if (!existsSync(tree)) {
      mkdirSync(tree)
      execFileSync('git', ['archive', '-o', join(tree, 'source.tar'), BASELINE], { cwd: inRoot('.') })
      execFileSync('tar', ['-xf', 'source.tar'], { cwd: tree })
      execFileSync(process.execPath, ['build/build.js', 'cli'], { cwd: tree, stdio: ['ignore', 'ignore', 'inherit'] })
    }
    return join(tree, 'dist/cli/binario.cjs')
  }

  const binario = (...args) => [process.execPath, inRoot('dist/cli/binario.cjs'), ...args]
  const baseline = (...args) => [process.execPath, baselineCli(), ...args]
  const check = (name, project, program = binario) => program('check', file(`${name}.binario`, project), '--json')
  return { file, run, inTurns, memoryRow, binario, baseline, check }
}
