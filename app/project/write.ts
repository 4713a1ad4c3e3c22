import { ILLUSTRATIVE_EQUIPMENT, ILLUSTRATIVE_KEY } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'

/** A file carries the illustrative figures that it relies on, so that its results outlive any change to them. */
function selfContained(project: Project): Project {
  const relies = project.circuits.some(({ equipment = ILLUSTRATIVE_KEY }) => equipment === ILLUSTRATIVE_KEY)
  if (!relies || Object.hasOwn(project.equipment ?? {}, ILLUSTRATIVE_KEY)) return project
  return { ...project, equipment: { ...project.equipment, [ILLUSTRATIVE_KEY]: ILLUSTRATIVE_EQUIPMENT } }
}

const isGroup = (value: unknown): value is object => typeof value === 'object' && value !== null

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
  const { format, circuits, ...rest } = selfContained(project)
  return `${layOut({ format, ...rest, circuits }, '')}\n`
}
