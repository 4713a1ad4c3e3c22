import { networkOf } from '../../power/traction/network'
import { tractionStudy } from '../../power/traction/currents'
import { incomplete } from '../check'
import { INPUT_RULE } from '../input/valid'
import { OURS, type LineFinding, type LineRule } from '../rule'

export const trafficValid: LineRule = {
  ...INPUT_RULE,
  examine: (line) =>
    line.derived(networkOf).faults.map(({ row, missing = [], notes }) => ({
      ...incomplete(missing, '=', null, ''),
      notes,
      subject: row ? (row.track ?? '') : 'traction',
      subjectKind: row ? 'traffic' : 'traction',
    })),
}

/** Past the outer substations all the current returns one way, as it would only at the end of the electrification. */
export const tractionSubstations: LineRule = {
  id: 'traction.substations',
  clause: OURS,
  examine(line) {
    const study = tractionStudy(line)
    const { circuits } = line.project
    if (!study) return []
    return (['first', 'last'] as const).flatMap((aspect): LineFinding[] => {
      const value = circuits.filter((circuit) => study.placeOf(circuit)?.beyond === aspect).length
      if (value === 0) return []
      const finding = { status: 'warn', value, operator: '=', limit: 0, unit: '', aspect } as const
      return [{ ...finding, subject: 'traction', subjectKind: 'traction' }]
    })
  },
}
