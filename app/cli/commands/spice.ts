import type { Project } from '../../../calc/project/project'
import { worstFractureOf } from '../../../calc/rules/track-circuits/broken-rail'
import { worstDirection } from '../../../calc/rules/track-circuits/failed-joint'
import { circuitCase } from '../../../calc/verify'
import type { Translator } from '../../messages/translator'
import { tractionNetlist } from '../../studies/power/netlist'
import { brokenRailNetlist } from '../../studies/spice/broken-rail'
import { failedJointNetlist } from '../../studies/spice/failed-joint'
import { netlist } from '../../studies/spice/netlist'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput, writeOutput } from '../files'
import { given, textOption } from '../options'
import { circuitNamed, solvedCircuit, type SolvedCircuit } from '../solved-circuit'

function asked(call: Call, say: Translator, project: Project, circuit: SolvedCircuit): string {
  const { id, model, regulation } = circuit
  const other = textOption(call, 'failedJoint')
  if (other !== undefined) {
    if (call.options.brokenRail) throw new Refusal('--broken-rail', [{ cause: 'cli.error.oneStudy' }])
    const direction = worstDirection(project, id, other)
    if (direction) return failedJointNetlist(say, direction)
    throw new Refusal('--failed-joint', [{ cause: 'cli.error.noRunOver', terms: { id, text: other } }])
  }
  if (!call.options.brokenRail) return netlist(say, circuit)
  const worst = worstFractureOf(model, regulation)
  if (worst) return brokenRailNetlist(say, circuit, worst)
  throw new Refusal('--broken-rail', [{ cause: model.earthing ? 'note.notFinite' : 'cli.error.noBreakStudy' }])
}

function tractionAsked(call: Call, say: Translator, project: Project): string {
  if (call.options.brokenRail ?? call.options.failedJoint)
    throw new Refusal('--traction', [{ cause: 'cli.error.oneStudy' }])
  const circuit = circuitNamed(project, given('circuit', textOption(call, 'circuit')))
  const traction = circuitCase(project, circuit)?.traction
  if (traction) return tractionNetlist(say, circuit.id, traction)
  throw new Refusal('--traction', [{ cause: 'cli.error.noTraction', terms: { text: circuit.id } }])
}

export async function run(call: Call): Promise<ExitStatus> {
  const project = await openInput(call)
  const say = await call.terminal.translator()
  if (call.options.traction) await writeOutput(call, tractionAsked(call, say, project))
  else await writeOutput(call, asked(call, say, project, await solvedCircuit(call, project)))
  return 0
}
