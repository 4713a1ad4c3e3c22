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
