import { layoutOf } from '../../layout/layout'
import { SAME_JOINT_MM } from '../../layout/reach'
import { connectionQuestion } from '../../questions/layout'
import { incomplete, type Finding } from '../check'
import { OURS, type LineFinding, type LineRule } from '../rule'

const unknown = (code: string, terms: Record<string, string>): Finding => ({
  ...incomplete([], '=', null, ''),
  notes: [{ code, terms }],
})

/** What joins what must be known, and must be possible. A project that breaks this can still be saved. */
export const layoutConnections: LineRule = {
  id: 'layout.connections',
  clause: OURS,
  terms: { sameJointM: SAME_JOINT_MM / 1000 },
  examine(line) {
    const { doubtful, rowFaults, leadFaults } = layoutOf(line)
    return [
      ...doubtful.map(connectionQuestion).map((question): LineFinding => {
        const { subject, subjectKind, holder } = question
        return { ...incomplete([], '=', null, ''), questions: [question], subject, subjectKind, holder }
      }),
      ...rowFaults.map(({ code, row, other }): LineFinding => {
        const finding: Finding =
          code === 'tracksUnused'
            ? { status: 'warn', value: row.name, operator: '=', limit: null, unit: '', aspect: 'unused' }
            : unknown(code, { track: row.name, continues: row.continues ?? '', other })
        return { ...finding, subject: row.name, subjectKind: 'track' }
      }),
      ...leadFaults.map(({ code, circuit, branch }): LineFinding => ({
        ...unknown(code, { branch: branch.id, circuit: circuit.id, leadsTo: branch.leadsTo ?? '' }),
        aspect: branch.id,
        subject: circuit.id,
        subjectKind: 'circuit',
      })),
    ]
  },
}
