import type { BrowserHost, Draft, LeftDraft } from '../../app/host'
import { InputError } from '../../app/project/problems/problem'

type Drafts = Pick<BrowserHost, 'keepDraft' | 'discardDraft' | 'leftDrafts' | 'readDraft'>
type Stored = Draft & { keptAtMs: number }

const PREFIX = 'binario.draft.'

/** Undefined where the browser's settings forbid storage. */
function storage(): Storage | undefined {
  try {
    return localStorage
  } catch {
    return undefined
  }
}

function read(id: string): Stored | undefined {
  try {
    return (JSON.parse(storage()?.getItem(id) ?? 'null') as Stored | null) ?? undefined
  } catch {
    return undefined
  }
}

/** Drafts in the browser's local storage, one for each tab. */
export function browserDrafts(): Drafts {
  const own = `${PREFIX}${Date.now()}-${Math.random().toString(36).slice(2)}`
  // The browser lets go of this lock when the tab dies, which tells a left draft from that of another open tab.
  const locks = globalThis.navigator?.locks as LockManager | undefined
  locks?.request(own, () => new Promise(() => undefined)).catch(() => undefined)

  async function keepDraft(draft: Draft): Promise<void> {
    try {
      localStorage.setItem(own, JSON.stringify({ ...draft, keptAtMs: Date.now() }))
    } catch (error) {
      const code = (error as Error).name
      const cause = code === 'QuotaExceededError' ? 'disk.draft.no-room' : 'disk.write.failed'
      const megabytes = Math.ceil(JSON.stringify(draft).length / 1e5) / 10
      throw new InputError([{ cause, terms: { path: draft.name, code, megabytes } }])
    }
  }

  return {
    keepDraft,
    discardDraft: async (id = own) => storage()?.removeItem(id),
    async leftDrafts() {
      const held = (await locks?.query().catch(() => undefined))?.held ?? []
      const live = new Set([own, ...held.map(({ name }) => name)])
      return Object.keys(storage() ?? {})
        .filter((id) => id.startsWith(PREFIX) && !live.has(id))
        .flatMap((id): LeftDraft[] => {
          const draft = read(id)
          return draft ? [{ id, name: draft.name, keptAtMs: draft.keptAtMs }] : []
        })
        .sort((a, b) => b.keptAtMs - a.keptAtMs)
    },
    async readDraft(id) {
      const draft = read(id)
      if (!draft) throw new InputError([{ cause: 'disk.read.missing', terms: { path: id } }])
      return { name: draft.name, text: draft.text }
    },
  }
}
