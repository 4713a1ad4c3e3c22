import { InputError } from '../../../app/project/problems/problem'
import { tractionNetlist } from '../../../app/studies/power/netlist'
import { tractionStudy } from '../../../calc/power/traction/currents'
import { exportFile, projectStem } from '../../frame/files/transfer'
import { useLanguageStore } from '../../stores/language'
import { useSelectionStore } from '../../stores/selection'
import { useVerificationStore } from '../../stores/verification/index'

/** Saves the network at the selected circuit's worst moment, as `binario spice --traction` does. */
export async function exportTractionNetlist(): Promise<void> {
  const { circuit } = useSelectionStore()
  if (!circuit) return
  const { id } = circuit
  const traction = tractionStudy(useVerificationStore().line)?.at(circuit)
  if (!traction) throw new InputError([{ cause: 'cli.error.noTraction', terms: { text: id } }])
  await exportFile(`${projectStem()} - ${id} - DC`, 'netlist', tractionNetlist(useLanguageStore().say, id, traction))
}
