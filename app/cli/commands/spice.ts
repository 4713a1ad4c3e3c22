import { netlist } from '../../studies/spice/netlist'
import type { Call, ExitStatus } from '../command'
import { openInput, writeOutput } from '../files'
import { solvedCircuit } from '../solved-circuit'

export async function run(call: Call): Promise<ExitStatus> {
  const circuit = await solvedCircuit(call, await openInput(call))
  await writeOutput(call, netlist(await call.terminal.translator(), circuit))
  return 0
}
