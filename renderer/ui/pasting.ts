import type { SeenPaste } from '../../app/project/cells/clipboard-html'
import { resolvedIn, type PasteContext } from '../../app/project/cells/pasted'
import { printDate } from '../../app/project/fields/field'
import type { Problem } from '../../app/project/problems/problem'
import type { Translator } from '../../app/messages/translator'
import { useDialogStore } from '../stores/dialogs'
import { useLanguageStore } from '../stores/language'
import { useNoticeStore } from '../stores/notices'

// What a paste asks and says, in the table of circuits and in every list.

async function askDecimal({ text = '', whole = NaN, fraction = NaN }: Problem['terms'] = {}): Promise<
  PasteContext | undefined
> {
  const { say } = useLanguageStore()
  const sign = String(text).includes(',') ? ',' : '.'
  const decimal = await useDialogStore().ask({
    title: say.t('paste.twoWays.title', { text }),
    text: say.t('paste.twoWays.text'),
    answers: [
      { value: sign === ',' ? 'point' : 'comma', label: say.t('paste.twoWays.thousands', { value: whole }) },
      { value: sign === ',' ? 'comma' : 'point', label: say.t('paste.twoWays.decimals', { value: fraction }) },
    ],
  })
  return decimal && { answered: { sign, decimal } }
}

async function askDateOrder(terms: Problem['terms'] = {}): Promise<PasteContext | undefined> {
  const { say } = useLanguageStore()
  const dateOrder = await useDialogStore().ask({
    title: say.t('paste.twoWays.title', terms),
    text: say.t('paste.twoWays.text'),
    answers: (['dayFirst', 'monthFirst'] as const).map((value) => ({
      value,
      label: printDate(say, String(terms[value])),
    })),
  })
  return dateOrder && { dateOrder }
}

/** Reads a paste, asking once for all its figures that read two ways, and once for its dates. Undefined if cancelled. */
export async function readAsking<Read extends { problems: readonly Problem[] }>(
  read: (context: PasteContext) => Read,
): Promise<Read | undefined> {
  let context: PasteContext = { language: useLanguageStore().language }
  let result = read(context)
  for (const [cause, ask] of [
    ['cell.twoReadings', askDecimal],
    ['cell.twoDates', askDateOrder],
  ] as const) {
    const doubt = result.problems.find((problem) => problem.cause.startsWith(cause))
    if (!doubt) continue
    const answer = await ask(doubt.terms)
    if (!answer) return undefined
    result = read((context = { ...context, ...answer }))
  }
  return result
}

/** Each is a line of one notice, or false where there is nothing to say. */
export interface Remarks {
  warnings?: (string | false)[]
  notes?: (string | false)[]
}

export function pasteRemarks(say: Translator, { text, unplaced }: SeenPaste): Remarks {
  const resolved = resolvedIn(text)
  const reasons = Object.keys(resolved) as (keyof typeof resolved)[]
  return {
    warnings: [unplaced && say.t('paste.unplaced')],
    notes: reasons.map(
      (reason) => resolved[reason] > 0 && say.t(`paste.resolved.${reason}`, { count: resolved[reason] }),
    ),
  }
}

export function showRemarks(...remarks: Remarks[]): void {
  const lines = (kind: keyof Remarks): string[] =>
    remarks.flatMap((each) => each[kind] ?? []).filter((line) => line !== false)
  const [text, ...details] = [...lines('warnings'), ...lines('notes')]
  if (text) useNoticeStore().show({ tone: lines('warnings').length > 0 ? 'warning' : 'info', text, details })
}
