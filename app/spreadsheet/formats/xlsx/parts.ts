import { localName, scanXml, type Allowance } from '../xml'
import type { ZipEntry } from '../zip'

export interface Relationship {
  id: string
  /** The last word of its type, which is the same in the strict and the transitional format. */
  type: string
  path: string
  /** Undefined where the archive lacks it. */
  part?: ZipEntry
}

function decoded(name: string): string {
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

/** Names of parts match whatever their case and escapes. */
function resolved(folder: readonly string[], target: string): string {
  const path = decoded(target).replaceAll('\\', '/').toLowerCase()
  const steps = path.startsWith('/') ? [] : [...folder]
  for (const step of path.split('/')) {
    if (step === '..') steps.pop()
    else if (step !== '' && step !== '.') steps.push(step)
  }
  return steps.join('/')
}

/** Gives what a part points to. A workbook's parts may lie anywhere, and the package itself, `''`, points to the first. */
export function relationshipFinder(
  entries: ReadonlyMap<string, ZipEntry>,
  allowance: Allowance,
): (path: string) => Relationship[] {
  const parts = new Map([...entries].map(([name, entry]) => [resolved([], name), entry]))
  return (source) => {
    const folder = source.split('/')
    const name = folder.pop()
    const list = parts.get([...folder, '_rels', `${name}.rels`].join('/'))
    const found: Relationship[] = []
    if (!list) return found
    scanXml(list, allowance, {
      open(element, { Id: id = '', Type: type = '', Target: target = '', TargetMode: mode }) {
        if (localName(element) !== 'Relationship' || mode === 'External') return
        const path = resolved(folder, target)
        found.push({ id, type: type.slice(type.lastIndexOf('/') + 1), path, part: parts.get(path) })
      },
    })
    return found
  }
}
