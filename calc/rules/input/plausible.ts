import type { Circuit } from '../../project/circuit'
import { ILLUSTRATIVE_KEY, type EquipmentSet } from '../../project/equipment'
import type { Project } from '../../project/project'
import { isOpen, type Question } from '../../questions/question'
import { implausibleInOverlay, implausibleInProject, implausibleInSet, PLAUSIBLE } from '../../questions/ranges'
import { crossingQuestions } from '../../questions/release'
import type { Survey } from '../../survey'
import { OURS, type CircuitRule, type LineFinding, type LineRule, type RuleHeading } from '../rule'
import { asking } from './agreement'

// A figure outside its plausible range is doubted here, where it is typed. The results that rest on it are provisional.

const HEADING: RuleHeading = {
  id: 'input.plausible',
  clause: OURS,
  terms: Object.fromEntries(
    Object.entries(PLAUSIBLE).flatMap(([name, { min, max = '' }]) => [
      [`${name}Min`, min],
      [`${name}Max`, max],
    ]),
  ),
}

export const plausibleCircuit: CircuitRule = {
  ...HEADING,
  examine: ({ implausible }) =>
    implausible.length > 0 ? implausible.map((question) => asking(question, 'warn')) : null,
}

function setsInUse({ equipment = {}, circuits }: Project): Question[] {
  return Object.entries(equipment).flatMap(([key, set]) => {
    const questions = implausibleInSet(key, set)
    return questions.length > 0 && circuits.some((each) => (each.equipment ?? ILLUSTRATIVE_KEY) === key)
      ? questions
      : []
  })
}

export const plausibleLine: LineRule = {
  ...HEADING,
  examine: (line) =>
    [
      ...implausibleInProject(line.project),
      ...setsInUse(line.project),
      ...(line.project.overlays ?? []).flatMap(implausibleInOverlay),
      ...(line.project.crossingGroups ?? []).flatMap((group) =>
        group.crossings.flatMap((each) => crossingQuestions(line, group, each).filter(({ range }) => range)),
      ),
    ].map((question): LineFinding => ({
      ...asking(question, 'warn'),
      subject: question.subject,
      subjectKind: question.subjectKind,
      holder: question.holder,
    })),
}

/** A figure of any branch counts as `branches`, on which the rules rest as a whole. */
const openFields = (questions: Question[]): string[] =>
  questions.filter(isOpen).map(({ field }) => (field.startsWith('branches.') ? 'branches' : field))

/** The paths of the set's figures that are doubted and have no reason yet. */
export function doubtedInSet(set: EquipmentSet): string[] {
  return openFields(implausibleInSet('', set))
}

const doubtedBySet = (): Map<EquipmentSet, string[]> => new Map()
const inTheProject = ({ project }: Survey): Question[] => implausibleInProject(project)

/** The same for all that a circuit's results may rest on. `own` are the questions on its own figures. */
export function doubtedAt(line: Survey, circuit: Circuit, set: EquipmentSet, own: Question[]): string[] {
  const [bySet, inProject] = [line.derived(doubtedBySet), line.derived(inTheProject)]
  const inSet = bySet.get(set) ?? doubtedInSet(set)
  bySet.set(set, inSet)
  if (own.length + inProject.length === 0) return inSet
  return [...inSet, ...openFields(circuit.catenaryMm2 === undefined ? [...own, ...inProject] : own)]
}
