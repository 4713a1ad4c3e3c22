import { blockFindings } from '../../calc/block'
import type { Project } from '../../calc/project/project'
import type { Verification } from '../../calc/verify'

const ITEMS_PER_PIECE = 500

function* list(items: readonly unknown[]): Generator<string> {
  for (let start = 0; start < items.length; start += ITEMS_PER_PIECE) {
    yield (start > 0 ? ',' : '') + JSON.stringify(items.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1)
  }
}

/** The result of `check --json`, in pieces, so that a very large one is never in memory whole. */
export function* resultJson(project: Project, { verdict, counts, circuits, checks }: Verification): Generator<string> {
  const head = { verdict, counts, title: project.title, block: blockFindings(project) }
  yield `${JSON.stringify(head).slice(0, -1)},"circuits":[`
  yield* list(circuits)
  yield '],"checks":['
  yield* list(checks)
  yield ']}\n'
}
