import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { projectOf, soundCircuit } from '../cases/checks'
import { binario, fileHolding, inRepository } from './binario'

const PROJECT = projectOf([soundCircuit()])

test.each([['report'], ['spice', '--circuit', '101']])('%s does not overwrite another project', (command, ...flags) => {
  const other = fileHolding(PROJECT, 'other.binario')
  const { status, stderr } = binario([command, fileHolding(PROJECT), ...flags, '-o', other])
  expect([status, readFileSync(other, 'utf8')]).toEqual([2, JSON.stringify(PROJECT)])
  expect(stderr).toContain('is a Binario project, and will not be overwritten')
})

test.runIf(process.platform === 'linux').each([
  ['full', 'exec "$@" > /dev/full'],
  ['nearly full', 'ulimit -f 1; exec "$@" > "$0.out"'],
])('standard output on a %s disk is status 2, with a message', (_, script) => {
  const file = fileHolding(PROJECT)
  for (const flags of [[], ['--json']]) {
    const command = [process.execPath, inRepository('dist/cli/binario.cjs'), 'check', file, '--lang', 'en', ...flags]
    expect(spawnSync('sh', ['-c', script, file, ...command], { encoding: 'utf8' })).toMatchObject({
      status: 2,
      stderr: 'binario: The output is incomplete: the disk is full. Free some space and run the command again.\n',
    })
  }
})
