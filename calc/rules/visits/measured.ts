import { isCoded } from '../../project/circuit'
import type { CircuitRule } from '../rule'
import { acrossDays, neverRead } from './history'
import { judgeAxle, judgeOverload, judgeRelay, judgeShunt } from './judge'

export const measuredShunt: CircuitRule = {
  id: 'measured.shunt',
  clause: 'CT 1982 II-7-03',
  judges: ['measured.limitShuntOhm'],
  unchecked: neverRead(['limitShuntOhm']),
  examine: (found) => acrossDays(found, 'limitShuntOhm', judgeShunt),
}

export const measuredRelay: CircuitRule = {
  id: 'measured.relay',
  clause: 'CT 1982 II-7-03',
  judges: ['measured.relayV'],
  unchecked: neverRead(['relayV']),
  examine: (found) => [judgeRelay, judgeOverload].flatMap((judge) => acrossDays(found, 'relayV', judge) ?? []),
}

export const measuredAxle: CircuitRule = {
  id: 'measured.axle',
  clause: 'CT 1982 II-7-03, II-4-04',
  judges: ['measured.axleCurrentA'],
  unchecked: neverRead(['axleCurrentA'], isCoded),
  examine: (found) => (isCoded(found.circuit) ? acrossDays(found, 'axleCurrentA', judgeAxle) : null),
}
