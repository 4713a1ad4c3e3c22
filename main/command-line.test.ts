import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { requestedPath } from './command-line'

const folder = resolve('/lines')
const file = resolve('/lines/a b.binario')

it.each([
  [['electron', '.', 'a b.binario'], true, file],
  [['electron', '--no-sandbox', '-r', 'loader.js', '.', '--lang=it', file], true, file],
  [['electron', '.', '--no-sandbox'], true, undefined],
  [['Binario.exe', 'a b.binario'], false, file],
  [['binario-desktop', pathToFileURL(file).href], false, file],
  [['Binario.exe'], false, undefined],
])('finds the file in %j', (argv, startedByElectron, expected) => {
  expect(requestedPath(argv, folder, startedByElectron)).toBe(expected)
})
