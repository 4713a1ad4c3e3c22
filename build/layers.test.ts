import { resolve } from 'node:path'
import { Linter } from 'eslint'
import { expect, it } from 'vitest'
import { layers } from './layers.js'

const options = { folder: 'calc', order: [['project', 'survey'], 'rules', 'power'] }
const config = { files: ['**/*.ts'], plugins: { own: { rules: { layers } } }, rules: { 'own/layers': [2, options] } }
const lint = (file, code) => new Linter().verify(code, config, resolve(file)).map(({ message }) => message)

it('refuses an import of a later layer, and tells it from a subfolder of the same name', () => {
  expect(lint('calc/rules/block/a.ts', "import '../../survey'\nimport '../power/drop'")).toEqual([])
  expect(lint('calc/rules/block/a.ts', "export * from '../../power/drop'")).toEqual([
    expect.stringContaining('rules may not import power'),
  ])
})

it('asks for the place of a new folder', () => {
  expect(lint('calc/signals/a.ts', '')).toEqual([expect.stringContaining('Give signals its place')])
})
