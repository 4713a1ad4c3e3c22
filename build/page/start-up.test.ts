import { build, type Rolldown } from 'vite'
import { beforeAll, expect, it } from 'vitest'
import { page } from '../bundles.js'
import { startUpChunks } from './one-file.js'

const HEAVY = ['mathjs', 'chart.js', 'pdfkit', 'fontkit', '@e965/xlsx', 'saxes', 'fflate', 'asn1js', 'reka-ui']

let chunks: Rolldown.OutputChunk[]
let files: string[]
const importers = new Map<string, string[]>()

beforeAll(async () => {
  const config = page()
  const spy: Rolldown.Plugin = {
    name: 'spy',
    generateBundle(_, bundle) {
      chunks = Object.values(bundle).flatMap((output) =>
        output.type === 'chunk'
          ? [{ ...output, moduleIds: output.moduleIds, imports: output.imports, code: output.code }]
          : [],
      )
      for (const id of this.getModuleIds()) importers.set(id, [...this.getModuleInfo(id)!.importers])
    },
  }
  const built = await build({
    ...config,
    plugins: [spy, config.plugins],
    build: { ...config.build, write: false, minify: false },
  })
  files = (built as Rolldown.RolldownOutput).output.map(({ fileName }) => fileName)
})

const libraryOf = (id: string) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1]

/** The shortest chain of imports from a heavy library back to the entry, which shows where `import()` is needed. */
function chainsFrom(entry: string): string[] {
  const loaded = new Set(startUpChunks(chunks, entry).flatMap(({ moduleIds }) => moduleIds))
  return HEAVY.flatMap((library) => {
    const chains = new Map([...loaded].filter((id) => libraryOf(id) === library).map((id) => [id, library]))
    for (const [id, chain] of chains) {
      for (const importer of importers.get(id) ?? []) {
        if (!chains.has(importer)) chains.set(importer, libraryOf(importer) ? chain : `${chain} < ${importer}`)
      }
    }
    return chains.size > 0 ? [chains.get(entry) ?? library] : []
  })
}

it('builds one HTML file', () => {
  expect(files.toSorted()).toEqual(['binario.html', 'binario.licenses.md'])
})

it('holds each heavy library, and no module twice', () => {
  const modules = chunks.flatMap(({ moduleIds }) => moduleIds)
  expect(modules.map(libraryOf)).toEqual(expect.arrayContaining(['mathjs', 'chart.js', 'pdfkit', '@e965/xlsx']))
  expect(new Set(modules).size).toBe(modules.length)
})

it.each(['renderer/main.ts', 'renderer/stores/verification/engine.worker.ts'])(
  'starts %s with no heavy library',
  (entry) => {
    const { facadeModuleId } = chunks.find(({ facadeModuleId }) => facadeModuleId?.endsWith(entry))!
    expect(chainsFrom(facadeModuleId!)).toEqual([])
  },
)

it('starts without the reader of spreadsheets', () => {
  const loaded = startUpChunks(chunks).flatMap(({ moduleIds }) => moduleIds)
  expect(loaded).toContainEqual(expect.stringContaining('renderer/main.ts'))
  expect(loaded.filter((id) => id.includes('app/spreadsheet/'))).toEqual([])
})
