import type { CircuitModel } from '../../calc/circuit/model'
import type { Regulation } from '../../calc/circuit/regulation'
import type { Circuit } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import type { Doubt } from '../../calc/rules/check'
import { isElectrical } from '../../calc/rules/track-circuits/electrical'
import { circuitCase, verifyCircuit } from '../../calc/verify'
import { checkWords } from '../checks/words'
import { Refusal, type Call } from './command'
import { given, textOption } from './options'

export interface SolvedCircuit {
  id: string
  model: CircuitModel
  regulation: Regulation
  doubts: Doubt[]
}

export function circuitNamed(project: Project, text: string): Circuit {
  const circuit = project.circuits.find(({ id }) => id === text)
  if (circuit) return circuit
  throw new Refusal('--circuit', [{ cause: 'cli.error.noSuchCircuit', terms: { text } }])
}

/** The circuit that `--circuit` names, with its taps. */
export async function solvedCircuit(call: Call, project: Project): Promise<SolvedCircuit> {
  const circuit = circuitNamed(project, given('circuit', textOption(call, 'circuit')))
  const { model, regulation, doubts = [] } = circuitCase(project, circuit) ?? {}
  if (model && regulation) return { id: circuit.id, model, regulation, doubts }
  const check = verifyCircuit(project, circuit).checks.find(isElectrical)
  const why = (check && checkWords(await call.terminal.translator(), check).why) ?? ''
  throw new Refusal('--circuit', [{ cause: 'cli.error.unsolvable', terms: { text: circuit.id, why } }])
}
