import { writeFileSync } from 'node:fs'
import { generateDtsBundle } from 'dts-bundle-generator'
import { runnerImport } from 'vite'
import { inRoot } from './paths.js'

/** One declaration file that needs no other package, like the bundle beside it. */
export function writeLibraryTypes() {
  const [types = ''] = generateDtsBundle(
    [{ filePath: inRoot('app/library.ts'), output: { noBanner: true, exportReferencedTypes: false } }],
    { preferredConfigPath: inRoot('build/tsconfig.library.json') },
  )
  writeFileSync(inRoot('dist/library/index.d.ts'), types)
}

export async function writeProjectSchema() {
  /** @type {{ module: typeof import('../app/project/schema/json-schema') }} */
  const { module } = await runnerImport(inRoot('app/project/schema/json-schema.ts'), { logLevel: 'warn' })
  writeFileSync(inRoot('dist/library/project.schema.json'), `${JSON.stringify(module.projectJsonSchema(), null, 2)}\n`)
}
