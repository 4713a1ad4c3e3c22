import type { SubjectKind } from '../../../calc/rules/check'
import type { MessageKey, Translator } from '../../messages/translator'
import { fieldHeading, type Field } from '../fields/field'
import { fieldsOf, items, type Group, type Members } from '../fields/shape'

/** What a column needs besides its field's declaration. */
export interface ListColumn {
  /** Its heading, where the message `field.<path>` would mislead. */
  label?: MessageKey
  /** Other headers that designers give it. */
  titles?: readonly string[]
  /** The path of a circuit's field whose headers it has too. */
  like?: string
  /** It holds the id of a circuit, which a sheet may give by station and number. */
  namesCircuit?: boolean
  /** Values that mark a sheet's row as something other than an item of this list. */
  passesOver?: readonly string[]
  /** Binario writes it and no user does, so the template leaves it out. */
  isStamp?: boolean
}

/** An item of a list. One of a list within another has its holder's id too. */
export type Row = Readonly<Record<string, unknown>>

interface Declaration {
  /** Its field in the project, or in each item of `within`. Its name is the message `field.<key>`. */
  key: string
  /** The list whose items hold it, as circuits hold branches. A row then names its holder in the field `OWNER`. */
  within?: List
  /** The paths that tell one row from another. */
  identity: readonly string[]
  /** A file in which two items share an `id` is refused. A list that was released without this never gains it. */
  uniqueIds?: boolean
  /** What a finding on one of its rows is about. */
  subjectKind?: SubjectKind
  /** What designers call the list or one of its items, in a sheet's name or over the column of names. */
  sheetTitles?: readonly string[]
  /** The paths that a sheet's header must have for it to be this list. */
  needs: readonly string[]
  columns?: Readonly<Record<string, ListColumn>>
  /** Where a sheet has no column of names, an item goes by its kilometre. */
  namedByPlace?: boolean
  /** Left empty it says that there is none, which is not the same as leaving it out. */
  emptyMeansNone?: boolean
  /** Columns that a sheet may have and an item does not keep. One may stand in for a path of `needs`. */
  sheetFields?: readonly (Field & { standsFor?: string })[]
  /** A choice that the user makes once for all the rows of a sheet that leave it out. */
  askedOnce?: 'kind' | 'end'
  /** A sheet only ever adds rows to it, and never becomes the project's source. */
  accumulates?: boolean
}

/** A list of the project, declared once. Its schema, editor, sheet, update, comparison and printed table follow. */
export interface List extends Declaration {
  item: { type: 'group'; members: Members }
  /** The columns of a row, in order. */
  fields: readonly Field[]
}

/** The field in which a row of a list `within` another gives the id of its holder. */
export const OWNER = 'owner'

export function list<Item>(
  item: Group<Item>,
  declaration: Declaration,
): List & { shape: { type: 'items'; of: Group<Item> } } {
  const { members } = item as { members: object } as { members: Members }
  const owner: Field[] = declaration.within ? [{ path: OWNER, type: 'text' }] : []
  const fields = [...owner, ...fieldsOf({ members })]
  return { ...declaration, item: { type: 'group', members }, fields, shape: items(item) }
}

export function columnHeading(say: Translator, { columns }: List, field: Field): string {
  const label = columns?.[field.path]?.label
  return label ? say.t(label) : fieldHeading(say, field)
}
