import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import fc from 'fast-check'
import { build, mergeConfig } from 'vite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { forNode } from '../../build/bundles.js'
import { temporaryFolder } from '../temporary-folder'
import { revision } from './revision'

const outDir = mkdtempSync(join(tmpdir(), 'binario-saver-'))
const saver = join(outDir, 'saver.cjs')

beforeAll(() =>
  build(mergeConfig(forNode({ entry: 'tests/disk/saver.ts', folder: '', name: 'saver' }), { build: { outDir } })),
)
afterAll(() => rmSync(outDir, { recursive: true }))

function savedFile(): string {
  const file = join(temporaryFolder(), 'line.binario')
  writeFileSync(file, revision(0))
  return file
}

/** Gives the last revision that the process said was saved. */
async function killDuringSaves(file: string, afterMs: number): Promise<number> {
  const child = spawn(process.execPath, [saver, file, '10000'])
  const closed = once(child, 'close')
  let printed = ''
  child.stdout.on('data', (chunk) => (printed += chunk))
  await once(child.stdout, 'data')
  await pause(afterMs)
  child.kill('SIGKILL')
  await closed
  return Number(printed.trim().split('\n').at(-1))
}

it('leaves the old file or the new one, whole, at each of 100 kills', { timeout: 300_000 }, async () => {
  let midWrite = 0
  let completed = 0
  for (const afterMs of fc.sample(fc.noBias(fc.integer({ min: 0, max: 80 })), { seed: 1982, numRuns: 100 })) {
    const file = savedFile()
    const old = await killDuringSaves(file, afterMs)
    const content = readFileSync(file, 'utf8')
    expect(content === revision(old) || content === revision(old + 1), `killed after ${afterMs} ms`).toBe(true)
    if (readdirSync(dirname(file)).length > 1) midWrite++
    completed += old
    rmSync(dirname(file), { recursive: true })
  }
  // Otherwise the kills missed the saves, and showed nothing.
  expect(midWrite).toBeGreaterThan(10)
  expect(completed).toBeGreaterThan(0)
})

describe.skipIf(process.platform === 'win32')('a save that the system refuses', () => {
  function expectRefusal(file: string, limit: string, cause: string): void {
    const { stderr } = spawnSync('sh', ['-c', `${limit} exec "$@"`, 'sh', process.execPath, saver, file], {
      encoding: 'utf8',
    })
    expect(stderr).toBe(cause)
    expect(readFileSync(file, 'utf8') === revision(0)).toBe(true)
    expect(readdirSync(dirname(file))).toEqual(['line.binario'])
  }

  it('keeps the old file when room runs out part of the way', () => {
    expectRefusal(savedFile(), 'ulimit -f 100;', 'disk.write.full')
  })

  it.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('keeps the old file when the %s is read-only', (_, folderMode, fileMode) => {
    const file = savedFile()
    chmodSync(file, fileMode)
    chmodSync(dirname(file), folderMode)
    try {
      expectRefusal(file, 'DROP_ROOT=1', 'disk.write.denied')
    } finally {
      chmodSync(dirname(file), 0o700)
    }
  })
})
