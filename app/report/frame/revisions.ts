import { SIGN_OFFS, type Revision } from '../../../calc/project/title-block'
import type { Translator } from '../../messages/translator'
import { table, type Block } from '../blocks'
import { printDate } from '../../project/fields/field'

/** The cover shows the latest ones. */
export const COVER_REVISIONS = 4
/** With no more than these characters, a cell is sure to fit its box on the cover. */
const ROOM = { rev: 4, description: 60, name: 16, date: 12 }

export function revisionHeadings(say: Translator): string[] {
  return [say.t('field.rev'), say.t('field.description'), ...SIGN_OFFS.map((role) => say.t(`report.signOff.${role}`))]
}

export function revisionCells(say: Translator, { rev = '', description = '', ...signOffs }: Revision): string[] {
  const signed = SIGN_OFFS.map((role) => {
    const { name, date } = signOffs[role] ?? {}
    return [name, date && printDate(say, date)].filter(Boolean).join('\n')
  })
  return [rev, description, ...signed]
}

/** If not, the inputs list them all in full. */
export function fitsTheCover(revisions: readonly Revision[]): boolean {
  const fits = (text: string | undefined, room: number): boolean =>
    !text || (text.length <= room && !text.includes('\n'))
  return (
    revisions.length <= COVER_REVISIONS &&
    revisions.every(
      (revision) =>
        fits(revision.rev, ROOM.rev) &&
        fits(revision.description, ROOM.description) &&
        SIGN_OFFS.every((role) => fits(revision[role]?.name, ROOM.name) && fits(revision[role]?.date, ROOM.date)),
    )
  )
}

export function revisionsTable(say: Translator, revisions: readonly Revision[]): Block {
  return table(
    revisionHeadings(say),
    revisions.map((revision) => revisionCells(say, revision)),
  )
}
