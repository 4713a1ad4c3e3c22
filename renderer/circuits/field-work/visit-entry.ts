import type { Field, FieldValue } from '../../../app/project/fields/field'
import type { Problem } from '../../../app/project/problems/problem'
import type { Project } from '../../../calc/project/project'
import { dateFault } from '../../../calc/project/visits-made'

/** By the user's own clock and time zone. */
export function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

/** Why a visit cannot take a value that was typed. */
export function refusal({ circuits }: Project, { path }: Pick<Field, 'path'>, value: FieldValue): Problem | undefined {
  const terms = { text: String(value ?? '') }
  if (path === 'circuit')
    return circuits.some(({ id }) => id === value) ? undefined : { cause: 'visit.noSuchCircuit', terms }
  const fault = path === 'date' ? dateFault(terms.text, today()) : undefined
  return fault && { cause: `visit.${fault}`, terms }
}
