import type { Impedance } from '../../../calc/project/equipment'
import type { Field, FieldType, Range } from './field'

// Each field of a project is declared once, as a shape. The file's schema and the fields of tables, forms, spreadsheets
// and the report follow from it, and the compiler holds it to the field's type in `calc/project/`.

type NumberShape = Extract<FieldType, { type: 'number' }>
export type ImpedanceShape = { type: 'impedance'; unit: string; nullable?: boolean; mayBeZero?: boolean }
/** The taps of a transformer. */
export type TapsShape = { type: 'list'; unit: string } & Range

export type Shape =
  | FieldType
  | ImpedanceShape
  | TapsShape
  | { type: 'logo' }
  | { type: 'exactly'; value: number }
  | { type: 'group'; members: Members }
  | { type: 'items'; of: Shape }
  | { type: 'named'; of: Shape }

export type Member = Shape & {
  required?: boolean
  /** The part of a form that it stands in. */
  section?: string
}
export type Members = Readonly<Record<string, Member>>

type ShapeOf<T> = [T] extends [boolean]
  ? { type: 'flag' }
  : [T] extends [number]
    ? NumberShape | { type: 'exactly'; value: T }
    : [T] extends [string]
      ? string extends T
        ? { type: 'text' | 'km' | 'date' } | { type: 'logo' }
        : { type: 'choice'; choices: readonly T[] }
      : [T] extends [readonly (infer Item)[]]
        ? { type: 'items'; of: ShapeOf<Item> } | ([Item] extends [number] ? TapsShape : never)
        : [T] extends [Impedance]
          ? ImpedanceShape
          : string extends keyof T
            ? { type: 'named'; of: ShapeOf<NonNullable<T[keyof T]>> }
            : Group<T>

/** The shape of an object of type `T`: a member for each of its fields, and for no other. */
export interface Group<T> {
  type: 'group'
  members: {
    [Key in keyof Required<T>]: ShapeOf<NonNullable<T[Key]>> &
      Pick<Member, 'section'> &
      (undefined extends T[Key] ? { required?: false } : { required: true }) &
      (null extends T[Key] ? { nullable: true } : { nullable?: boolean })
  }
}

export const text = { type: 'text' } as const
export const flag = { type: 'flag' } as const
export const km = { type: 'km' } as const
export const required = { required: true } as const
export const id = { ...text, ...required } as const
/** Words under free keys, such as the reasons given for fields. */
export const texts = { type: 'named', of: text } as const

export const number = (unit: string, range: Range): NumberShape => ({ type: 'number', unit, ...range })
export const choice = <T extends string>(choices: readonly T[]): { type: 'choice'; choices: readonly T[] } => ({
  type: 'choice',
  choices,
})
export const group = <T>(members: Group<T>['members']): Group<T> => ({ type: 'group', members })
export const items = <Of>(of: Of): { type: 'items'; of: Of } => ({ type: 'items', of })
export const named = <Of>(of: Of): { type: 'named'; of: Of } => ({ type: 'named', of })

/** The members of a group and of the groups inside it, each with its path. An inner one is in its group's section. */
export function membersOf({ members }: { members: Members }, prefix = ''): (Member & { path: string })[] {
  return Object.entries(members).flatMap(([key, member]) => {
    if (member.type !== 'group') return [{ path: prefix + key, ...member }]
    const { section } = member
    return membersOf(member, `${prefix}${key}.`).map((inner) => (section ? { section, ...inner } : inner))
  })
}

const TYPED_IN_A_CELL: readonly Shape['type'][] = ['text', 'km', 'flag', 'date', 'choice', 'number']

/** The values of a group that a user types one to a cell, in the order declared. */
export function fieldsOf(shape: { members: Members }, prefix = ''): Field[] {
  return membersOf(shape, prefix).filter((member): member is Field => TYPED_IN_A_CELL.includes(member.type))
}
