/** The eight boxes of a document code, in their printed order. */
export const CODE_BOXES = ['commessa', 'lotto', 'fase', 'ente', 'tipoDoc', 'opera', 'progr', 'rev'] as const

/** Redatto, Verificato, Approvato, Autorizzato. */
export const SIGN_OFFS = ['drafted', 'checked', 'approved', 'authorised'] as const

export interface SignOff {
  name?: string
  date?: string
}

export interface Revision extends Partial<Record<(typeof SIGN_OFFS)[number], SignOff>> {
  rev?: string
  description?: string
}

/** The cover of the report (cartiglio). No verdict depends on it. */
export interface TitleBlock {
  client?: string
  work?: string
  designer?: string
  code?: Partial<Record<(typeof CODE_BOXES)[number], string>>
  /** A PNG or JPEG as a `data:` URL. */
  logo?: string
  revisions?: Revision[]
}

/** The revision that a report is issued as: the last in the table, or else that of the document code. */
export function revisionOf({ revisions, code }: TitleBlock = {}): string | undefined {
  return revisions?.at(-1)?.rev?.trim() || code?.rev?.trim() || undefined
}

/** B after A, and 02 after 01. Undefined where no name follows. */
function nameAfter(rev: string): string | undefined {
  if (/^[A-Y]$/i.test(rev)) return String.fromCharCode(rev.charCodeAt(0) + 1)
  return /^\d{1,4}$/.test(rev) ? String(Number(rev) + 1).padStart(rev.length, '0') : undefined
}

/** The row to add to the table. `issuedAs` is the last issue's revision, which the table may not list. */
export function nextRevision({ revisions = [], code }: TitleBlock = {}, issuedAs?: string): Revision {
  const last = revisions.length > 0 ? (revisions.at(-1)?.rev ?? '') : issuedAs
  const rev = last === undefined ? (code?.rev ?? 'A') : nameAfter(last)
  return rev === undefined ? {} : { rev }
}

/** The document code takes the name of the last revision whenever that changes. */
export function withRevisions(
  { revisions: before, ...block }: TitleBlock = {},
  revisions: Revision[] = [],
): TitleBlock {
  const rev = revisions.at(-1)?.rev
  const coded = rev && rev !== before?.at(-1)?.rev ? { ...block, code: { ...block.code, rev } } : block
  return revisions.length > 0 ? { ...coded, revisions } : coded
}
