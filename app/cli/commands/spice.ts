import type { Project } from '../../../calc/project/project'
import { worstBreakOf } from '../../../calc/rules/track-circuits/broken-rail'
import { worstDirection } from '../../../calc/rules/track-circuits/failed-joint'
import type { Translator } from '../../messages/translator'
import { brokenRailNetlist } from '../../studies/spice/broken-rail'
import { failedJointNetlist } from '../../studies/spice/failed-joint'
import { netlist } from '../../studies/spice/netlist'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput, writeOutput } from '../files'
import { textOption } from '../options'
import { solvedCircuit, type SolvedCircuit } from '../solved-circuit'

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
  const worst = worstBreakOf(model, regulation)
  if (worst) return brokenRailNetlist(say, circuit, worst)
  throw new Refusal('--broken-rail', [{ cause: model.earthing ? 'note.notFinite' : 'cli.error.noBreakStudy' }])
}

export async function run(call: Call): Promise<ExitStatus> {
  const project = await openInput(call)
  const circuit = await solvedCircuit(call, project)
  await writeOutput(call, asked(call, await call.terminal.translator(), project, circuit))
  return 0
}
