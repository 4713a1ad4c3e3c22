import type { Translator } from '../../messages/translator'
import { quotable } from '../../project/problems/describe'

const MOST_NAMED = 30

/** Ids within a sentence. A long list is cut short, and says by how many. */
export function idList(say: Translator, ids: readonly string[]): string {
  const named = ids.slice(0, MOST_NAMED).map(quotable).join(', ')
  return ids.length > MOST_NAMED ? `${named} ${say.t('window.andMore', { count: ids.length - MOST_NAMED })}` : named
}
