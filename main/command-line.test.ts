import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { requestedPaths } from './command-line'

const folder = resolve('/lines')
const file = resolve('/lines/a b.binario')

it.each([
  [['electron', '.', 'a b.binario'], true, [file]],
  [['electron', '--no-sandbox', '-r', 'loader.js', '.', '--lang=it', file], true, [file]],
  [['electron', '.', '--no-sandbox'], true, []],
  [['Binario.exe', 'a b.binario'], false, [file]],
  [['binario-desktop', pathToFileURL(file).href], false, [file]],
  [['binario-desktop', file, 'c.binario'], false, [file, resolve('/lines/c.binario')]],
  [['Binario.exe'], false, []],
])('finds the files in %j', (argv, startedByElectron, expected) => {
  expect(requestedPaths(argv, folder, startedByElectron)).toEqual(expected)
})
