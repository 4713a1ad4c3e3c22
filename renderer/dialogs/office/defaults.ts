import { titleKey } from '../../../app/project/cells/words'
import { withValue } from '../../../app/project/fields/field'
import { CIRCUITS } from '../../../app/project/lists/circuits'
import type { UsualColumn } from '../../../app/spreadsheet/update/source'
import type { MessageKey, Translator } from '../../../app/messages/translator'
import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { SIGN_OFFS, type Revision, type TitleBlock } from '../../../calc/project/title-block'

/** What an office repeats in every job. */
export interface OfficeDefaults extends Pick<Project, 'titleBlock' | 'equipment' | 'usualCables'> {
  /** Titles that had to be assigned by hand, and what each gives. */
  columns?: UsualColumn[]
}

/** Without the parts that hold nothing. */
export function tidied(office: OfficeDefaults): OfficeDefaults {
  return Object.fromEntries(Object.entries(office).filter(([, part]) => Object.keys(part ?? {}).length > 0))
}

export const isEmpty = (office: OfficeDefaults): boolean => Object.keys(tidied(office)).length === 0

/** A new job starts at the first issue, signed by those who sign now. Its name, number and dates are its own. */
function forAnotherJob({ work, revisions = [], ...block }: TitleBlock): TitleBlock {
  const { rev, description } = revisions[0] ?? {}
  const values = [
    ['rev', rev],
    ['description', description],
    ...SIGN_OFFS.map((role) => [`${role}.name`, revisions.at(-1)?.[role]?.name]),
  ] as [string, string | undefined][]
  const issue = values.reduce<Revision>((revision, [path, value]) => withValue(revision, path, value), {})
  const coded = withValue(withValue(block, 'code.progr', undefined), 'code.rev', block.code?.rev && rev)
  return withValue(coded, 'revisions', Object.keys(issue).length > 0 ? [issue] : undefined)
}

/** The defaults with what a project has to offer, which outranks what they hold under the same name. */
export function learnFrom(office: OfficeDefaults, project: Project): OfficeDefaults {
  const { [ILLUSTRATIVE_KEY]: _illustrative, ...sets } = project.equipment ?? {}
  const { columns = [], otherSheets = [] } = project.source ?? {}
  const ofOthers = otherSheets.flatMap(({ list, columns: own = [] }) =>
    own.map((column): UsualColumn => (list === CIRCUITS.key ? column : { ...column, list })),
  )
  const keyOf = (column: UsualColumn): string => `${column.list} ${titleKey(column)}`
  const chosen = [...columns, ...ofOthers].filter(({ chosen, title }) => chosen && title !== undefined)
  return tidied({
    titleBlock: { ...office.titleBlock, ...forAnotherJob(project.titleBlock ?? {}) },
    equipment: { ...office.equipment, ...sets },
    usualCables: { ...office.usualCables, ...project.usualCables },
    columns: [...new Map([...(office.columns ?? []), ...chosen].map((column) => [keyOf(column), column])).values()],
  })
}

/** A project with its own copy of the defaults, so that it stands alone. What it holds already stands. */
export function withDefaults(project: Project, office: OfficeDefaults): Project {
  const copied = tidied({
    titleBlock: { ...office.titleBlock, ...project.titleBlock },
    equipment: { ...office.equipment, ...project.equipment },
    usualCables: { ...office.usualCables, ...project.usualCables },
  })
  return { ...project, ...copied }
}

/** What a project gets from them, such as `title block, logo, equipment A`. Empty if nothing. */
export function defaultsWords(say: Translator, office: OfficeDefaults): string {
  const { logo, ...block } = office.titleBlock ?? {}
  const names = Object.keys(office.equipment ?? {}).join(', ')
  const { feedCableM, receiverCableM } = office.usualCables ?? {}
  const metres = (length: number | undefined): string => (length === undefined ? '' : say.quantity(length, 'm'))
  const parts: [MessageKey, string | boolean][] = [
    ['office.has.titleBlock', Object.keys(block).length > 0],
    ['office.has.logo', logo !== undefined],
    ['office.has.equipment', names],
    ['office.has.feedCable', metres(feedCableM)],
    ['office.has.receiverCable', metres(receiverCableM)],
  ]
  return parts.flatMap(([key, held]) => (held ? say.t(key, { text: String(held) }) : [])).join('; ')
}
