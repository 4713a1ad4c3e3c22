import { createHash } from 'node:crypto'
import {
  appendFileSync,
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { inRoot } from './paths.js'

/** @typedef {typeof import('./bundles.js')} Bundles */
/** @typedef {(config: import('vite').InlineConfig) => Promise<unknown>} Build */
/** @typedef {{ output: string, sources: string[], make(build: Build, bundles: Bundles): Promise<unknown> }} Target */

/** @type {Record<string, Target>} */
const TARGETS = {
  page: {
    output: 'binario.html',
    sources: ['renderer', 'app', 'calc', 'assets'],
    async make(build, { page }) {
      await build(page())
      // The bundler lists the licences of code, but not of a font that a style sheet brings in.
      const licence = readFileSync(inRoot('node_modules/@fontsource-variable/inter/LICENSE'), 'utf8')
      appendFileSync(inRoot('dist/binario.licenses.md'), `\n## Inter (OFL-1.1)\n\n${licence}`)
    },
  },
  main: {
    output: 'main',
    sources: ['main', 'app'],
    async make(build, { forNode }) {
      await build(forNode({ entry: 'main/main.ts', folder: 'main', name: 'main' }))
      // Apart, because a sandboxed preload script cannot load a shared chunk.
      await build(forNode({ entry: 'main/preload.ts', folder: 'main', name: 'preload' }))
      copyFileSync(inRoot('build/icons/icon.png'), inRoot('dist/main/icon.png'))
    },
  },
  cli: {
    output: 'cli',
    sources: ['app', 'calc', 'assets'],
    async make(build, { forNode }) {
      await build(forNode({ entry: 'app/cli/main.ts', folder: 'cli', name: 'binario', banner: '#!/usr/bin/env node' }))
      chmodSync(inRoot('dist/cli/binario.cjs'), 0o755)
    },
  },
  library: {
    output: 'library',
    sources: ['app', 'calc'],
    async make(build, { forNode }) {
      await build(forNode({ entry: 'app/library.ts', folder: 'library', name: 'index', format: 'es' }))
      const { writeLibraryTypes, writeProjectSchema } = await import('./library.js')
      writeLibraryTypes()
      await writeProjectSchema()
    },
  },
}

export const TARGET_NAMES = Object.keys(TARGETS)

/**
 * Changes whenever a source is edited, added or removed.
 * @param {string[]} folders
 */
function fingerprint(folders) {
  const files = [...folders, 'build']
    .filter((folder) => existsSync(inRoot(folder)))
    .flatMap((folder) =>
      readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((file) => inRoot(folder, file)),
    )
  const hash = createHash('sha256')
  for (const file of [...files, inRoot('package.json')].sort()) {
    const stats = statSync(file)
    if (stats.isFile() && !file.endsWith('.test.ts')) hash.update(`${file} ${stats.size} ${stats.mtimeMs}\n`)
  }
  return hash.digest('hex')
}

/**
 * Builds the named targets into `dist/`.
 * @param {string[]} names
 * @param {{ onlyStale?: boolean }} options
 */
export async function buildTargets(names, { onlyStale = false } = {}) {
  for (const name of names) {
    const target = TARGETS[name]
    if (!target) throw new Error(`There is no target "${name}". Choose among: ${TARGET_NAMES.join(', ')}.`)
    const output = inRoot('dist', target.output)
    const stamp = inRoot('dist/.stamps', name)
    const sources = fingerprint(target.sources)
    if (onlyStale && existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) continue

    console.error(`Building dist/${target.output}`)
    for (const old of [stamp, output]) rmSync(old, { recursive: true, force: true })
    // A test runner sets this to "test", which would bundle Vue's development build.
    process.env.NODE_ENV = 'production'
    const [{ build }, bundles] = await Promise.all([import('vite'), import('./bundles.js')])
    await target.make(build, bundles)
    mkdirSync(inRoot('dist/.stamps'), { recursive: true })
    writeFileSync(stamp, sources)
  }
}
