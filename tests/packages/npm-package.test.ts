import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { inRoot, ROOT } from '../../build/paths.js'
import { temporaryFolder } from '../temporary-folder'
import { emptyElectronMirror } from './electron-mirror'
import { pdfText, recordingBrowser, run } from './shell'

const EXAMPLE = 'node_modules/binario/assets/examples/lodi-piacenza.binario'

const PROGRAM = `
import { verify, type Project, type Verdict } from 'binario'

const project: Project = { format: 1, circuits: [{ id: '1', kind: 'line', lengthM: 2001 }] }
const verdict: Verdict = verify(project).verdict
// @ts-expect-error A circuit is on the line or in a station.
export const wrong: Project = { format: 1, circuits: [{ id: '1', kind: 'yard' }] }
console.log(verdict)
`

async function tarball(folder: string): Promise<string[]> {
  await run(ROOT, ['npm', 'pack', '--pack-destination', folder])
  return [
    '--offline',
    join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
    ),
  ]
}

it.each([
  ['a tarball, with no network', tarball],
  ['a git URL', async () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`]],
])('installs from %s, and works without Electron', async (_, source) => {
  const folder = temporaryFolder()
  const { variables, requests } = await emptyElectronMirror()
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  await run(folder, ['npm', 'install', '--no-audit', ...(await source(folder))], variables)
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['binario'])

  const { BROWSER, opened } = recordingBrowser(folder)
  const binario = (...args: string[]) => run(folder, ['node_modules/.bin/binario', ...args], { ...variables, BROWSER })
  expect(JSON.parse((await binario('check', EXAMPLE, '--json')).stdout).verdict).toBe('provisional')
  await binario('report', EXAMPLE, '-o', 'report.pdf')
  expect(await pdfText(join(folder, 'report.pdf'))).toContain('Lodi – Piacenza')
  await binario('ui')
  await expect.poll(() => readFileSync(fileURLToPath(readFileSync(opened, 'utf8')), 'utf8')).toMatch(/^<!doctype html>/)
  expect(requests).toEqual([])

  writeFileSync(join(folder, 'program.ts'), PROGRAM)
  const tsc = inRoot('node_modules/typescript/bin/tsc')
  await run(folder, ['node', tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts'])
  expect((await run(folder, ['node', 'program.js'])).stdout).toBe('fail\n')

  const schema = await run(folder, ['node', '-p', 'JSON.stringify(require("binario/project.schema.json"))'])
  expect(JSON.parse(schema.stdout).properties.circuits.items.required).toEqual(['id', 'kind'])
})
