import { InputError } from '../../../app/project/problems/problem'
import { netlist } from '../../../app/studies/spice/netlist'
import { isSolved } from '../../../calc/studies/solved'
import { circuitCase } from '../../../calc/verify'
import { exportFile, projectStem } from '../../frame/files/transfer'
import { useLanguageStore } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'

/** Saves the selected circuit as `binario spice` does. */
export async function exportNetlist(): Promise<void> {
  const { circuit } = useSelectionStore()
  if (!circuit) return
  const { id } = circuit
  const solved = circuitCase(useProjectStore().project, circuit)
  if (!isSolved(solved)) throw new InputError([{ cause: 'fieldWork.netlist.unsolved', terms: { text: id } }])
  await exportFile(`${projectStem()} - ${id}`, 'netlist', netlist(useLanguageStore().say, { ...solved, id }))
}
