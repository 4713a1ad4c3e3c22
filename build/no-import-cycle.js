// An ESLint rule. The published ones pass over imports of types, which tie two files together just as much.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'

/** @type {Map<string, { mtimeMs: number, imports: string[] }>} */
const known = new Map()

/**
 * @param {string} importer
 * @param {string} specifier
 */
function fileOf(importer, specifier) {
  const path = resolve(dirname(importer), specifier)
  const candidates = /\.(vue|js)$/.test(path) ? [path] : [`${path}.ts`, resolve(path, 'index.ts')]
  return specifier.startsWith('.') ? candidates.find(existsSync) : undefined
}

/** @param {string} file */
function importsOf(file) {
  const { mtimeMs } = statSync(file)
  let entry = known.get(file)
  if (entry?.mtimeMs !== mtimeMs) {
    const written = readFileSync(file, 'utf8').matchAll(/^(?:import|export|\})[^'\n]*?(?:from)? '(\.[^']*)'$/gm)
    entry = { mtimeMs, imports: [...written].flatMap(([, specifier = '']) => fileOf(file, specifier) ?? []) }
    known.set(file, entry)
  }
  return entry.imports
}

/**
 * The files on a way from one to the other, if there is one.
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined}
 */
function way(from, to, seen) {
  if (from === to) return [to]
  if (seen.has(from)) return undefined
  seen.add(from)
  for (const next of importsOf(from)) {
    const rest = way(next, to, seen)
    if (rest) return [from, ...rest]
  }
  return undefined
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import closes a cycle: {{files}}.' }, schema: [] },
  create(context) {
    const seen = new Set()
    /** @param {import('estree').Node & { source?: import('estree').Literal | null }} node */
    function check(node) {
      const imported = node.source && fileOf(context.filename, String(node.source.value))
      const files = imported && way(imported, context.filename, seen)?.map((file) => relative(context.cwd, file))
      if (files) context.report({ node, messageId: 'cycle', data: { files: files.join(' → ') } })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
