// The page is one HTML file, and yet split into chunks. Those that the first screen needs are its script. The others
// lie in it as inert text, once each, until `import()` or a worker asks for them.
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { inRoot } from '../paths.js'
import { contentPolicy } from './content-policy.js'
import { chunkTable, pageChunks } from './loader.js'

/** @typedef {import('vite').Rolldown.OutputChunk} Chunk */

export const ENTRY = inRoot('renderer/main.ts')
const DEVELOPMENT_SCRIPT = '<script type="module" src="./main.ts"></script>'
const WORKER = '\0binario-worker:'
const WORKER_QUERY = /\?worker(&inline)?$/

/**
 * `entry` and every chunk that it leads to.
 * @param {Chunk[]} chunks
 * @param {Chunk} entry
 * @param {(chunk: Chunk) => string[]} next
 */
function reached(chunks, entry, next) {
  const found = new Set([entry])
  for (const chunk of found) {
    const names = next(chunk)
    for (const other of chunks) if (names.includes(other.fileName)) found.add(other)
  }
  return [...found]
}

/**
 * What runs before anything is imported late.
 * @param {Chunk[]} chunks
 * @param {string} module
 */
export function startUpChunks(chunks, module = ENTRY) {
  const entry = chunks.find(({ facadeModuleId }) => facadeModuleId === module.replaceAll('\\', '/'))
  if (!entry) throw new Error(`${module} starts no chunk.`)
  return reached(chunks, entry, ({ imports }) => imports)
}

const everNeededBy = (/** @type {Chunk} */ { imports, dynamicImports }) => [...imports, ...dynamicImports]

/** As the chunks require one another. */
const nameOf = (/** @type {Chunk} */ { fileName }) => `./${fileName}`

/**
 * The brackets have the engine compile the function at once, rather than skim it first.
 * @param {Chunk} chunk
 */
const definition = (chunk) =>
  `binarioChunks.factories["${nameOf(chunk)}"]=(function(require,exports,module){"use strict";${chunk.code}\n});`

/**
 * Text that the HTML parser leaves as it is. These characters can stand only in strings, patterns and comments.
 * @param {string} code
 */
const inert = (code) =>
  code
    .replace(/<(?=\/script|!--)/gi, '\\x3C')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '\\x00')

/**
 * @param {Chunk[]} chunks
 * @param {string} css
 */
function html(chunks, css) {
  const first = startUpChunks(chunks)
  const workers = chunks
    .filter((chunk) => chunk.isEntry && !first.includes(chunk))
    .map((entry) => [nameOf(entry), reached(chunks, entry, everNeededBy).map(nameOf)])
  const script = inert(
    [
      `var binarioChunks=(${pageChunks})(${chunkTable},${JSON.stringify(Object.fromEntries(workers))});`,
      ...first.map(definition),
      `binarioChunks.require("${first.map(nameOf)[0]}")`,
    ].join('\n'),
  )
  const stored = chunks
    .filter((chunk) => !first.includes(chunk))
    .map((chunk) => ({ name: nameOf(chunk), code: inert(definition(chunk)) }))

  const template = readFileSync(inRoot('renderer/index.html'), 'utf8').replace(/\r\n?/g, '\n')
  const own = [...template.matchAll(/<script>([\s\S]*?)<\/script>/g)].map(([, code = '']) => code)
  const policy = contentPolicy([...own, script, ...stored.map(({ code }) => code)])
  const body = stored.map(({ name, code }) => `<script type="text/plain" id="${name}">${code}</script>\n`)
  /** @type {[string, string][]} */
  const edits = [
    [DEVELOPMENT_SCRIPT, `${body.join('')}<script>${script}</script>`],
    ['</head>', `<style>${css}</style></head>`],
    ['<title>', `<meta http-equiv="Content-Security-Policy" content="${policy}" /><title>`],
  ]
  return edits.reduce((page, [old, text]) => {
    if (!page.includes(old)) throw new Error(`renderer/index.html needs ${old}`)
    return page.replace(old, () => text)
  }, template)
}

/**
 * Makes `import Worker from './x?worker'` an entry of the page's own build, so that the two share their chunks.
 * @returns {import('vite').Plugin}
 */
const sharedWorkers = () => ({
  name: 'binario:shared-workers',
  enforce: 'pre',
  resolveId: {
    filter: { id: WORKER_QUERY },
    async handler(source, importer) {
      const resolved = await this.resolve(source.replace(WORKER_QUERY, ''), importer)
      return resolved && `${WORKER}${resolved.id}.js`
    },
  },
  load: {
    filter: { id: new RegExp(`^${WORKER}`) },
    handler(virtual) {
      const id = virtual.slice(WORKER.length, -'.js'.length)
      const fileName = `${relative(inRoot('renderer'), id).replace(/\W/g, '-')}.js`
      this.emitFile({ type: 'chunk', id, fileName })
      return `export default function () { return binarioChunks.worker("./${fileName}") }`
    },
  },
})

/**
 * Vite wraps each `import()` in a helper that needs `window`, which a worker lacks, and has nothing to preload here.
 * @returns {import('vite').Plugin}
 */
const noPreloading = () => ({
  name: 'binario:no-preloading',
  enforce: 'pre',
  load: { filter: { id: /vite\/preload-helper/ }, handler: () => 'export const __vitePreload = (load) => load()' },
})

/** @returns {import('vite').Plugin[]} */
export const oneFile = () => [
  sharedWorkers(),
  noPreloading(),
  {
    name: 'binario:one-file',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const outputs = Object.values(bundle).filter(({ fileName }) => !fileName.endsWith('.md'))
        const assets = outputs.filter((output) => output.type === 'asset')
        const stray = assets.find(({ fileName }) => !fileName.endsWith('.css'))
        if (stray) return this.error(`${stray.fileName} would be a second file.`)
        const chunks = outputs.filter((output) => output.type === 'chunk')
        const source = html(chunks, assets.map((asset) => asset.source).join('\n'))
        for (const { fileName } of outputs) Reflect.deleteProperty(bundle, fileName)
        this.emitFile({ type: 'asset', fileName: 'binario.html', source })
      },
    },
  },
]
