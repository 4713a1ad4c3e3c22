import { ILLUSTRATIVE_EQUIPMENT, ILLUSTRATIVE_KEY } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { PROJECT } from './fields/project-fields'
import type { Shape } from './fields/shape'

/** A file carries the illustrative figures that it relies on, so that its results outlive any change to them. */
function selfContained(project: Project): Project {
  const relies = project.circuits.some(({ equipment = ILLUSTRATIVE_KEY }) => equipment === ILLUSTRATIVE_KEY)
  if (!relies || Object.hasOwn(project.equipment ?? {}, ILLUSTRATIVE_KEY)) return project
  return { ...project, equipment: { ...project.equipment, [ILLUSTRATIVE_KEY]: ILLUSTRATIVE_EQUIPMENT } }
}

const isGroup = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Keys in the order declared, and any others sorted: equal projects give the same bytes, however they were typed. */
function inOrder(value: unknown, shape?: Shape): unknown {
  if (!isGroup(value)) return value
  const each = shape && 'of' in shape ? shape.of : undefined
  if (Array.isArray(value)) return value.map((item) => inOrder(item, each))
  const members = shape?.type === 'group' ? shape.members : {}
  const others = Object.keys(value).filter((key) => !Object.hasOwn(members, key))
  const keys = [...Object.keys(members).filter((key) => key in value), ...others.sort()]
  return Object.fromEntries(keys.map((key) => [key, inOrder(Reflect.get(value, key), each ?? members[key])]))
}

/** Each item of a list takes one line, so that a revision's changes show circuit by circuit in any diff. */
function layOut(value: unknown, indent: string): string {
  const inner = `${indent}  `
  const block = (open: string, lines: string[], close: string): string =>
    `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`
  if (!isGroup(value) || !Object.values(value).some(isGroup)) return JSON.stringify(value)
  if (Array.isArray(value))
    return block(
      '[',
      value.map((item) => JSON.stringify(item)),
      ']',
    )
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return block(
    '{',
    members.map(([key, member]) => `${JSON.stringify(key)}: ${layOut(member, inner)}`),
    '}',
  )
}

export function writeProject(project: Project): string {
  const { format, circuits, ...rest } = inOrder(selfContained(project), PROJECT as Shape) as Project
  return `${layOut({ format, ...rest, circuits }, '')}\n`
}
