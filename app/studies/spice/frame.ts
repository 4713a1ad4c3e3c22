import type { Variation } from '../../../calc/circuit/limits/variation'
import type { CircuitModel, Taps } from '../../../calc/circuit/model'
import type { Regulation } from '../../../calc/circuit/regulation'
import type { Doubt } from '../../../calc/rules/check'
import { variationWords } from '../../checks/variation'
import { doubtWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { quotable } from '../../project/problems/describe'
import { VERSION } from '../../version'

export interface NetlistCircuit {
  id: string
  model: CircuitModel
  regulation: Regulation
  doubts: Doubt[]
}

export interface Study {
  circuits: { id: string; taps: Taps }[]
  doubts: readonly Doubt[]
  /** Binario's own figures, to compare with those that ngspice prints. */
  figures: Record<string, number | null | undefined>
  /** Where each was worst within the equipment's limits. The netlist has those values. */
  variations: Record<string, Variation | undefined>
  elements: string[]
  control: string[]
}

/** A whole netlist. */
export function framed(say: Translator, { circuits, doubts, figures, variations, elements, control }: Study): string {
  // The user's text stands only in a comment, in quotes and on one line, where ngspice cannot take it for a command.
  const comments = [
    ...circuits.flatMap(({ id, taps: { feedTapV, receiverRatio, branchRatios } }) => [
      `${say.t('field.id')} ${JSON.stringify(quotable(id))}`,
      `feedTapV = ${feedTapV}, receiverRatio = ${receiverRatio}${branchRatios ? `, branchRatios = ${branchRatios.join(' ')}` : ''}`,
    ]),
    ...(doubts.length > 0 ? [doubtWords(say, doubts)] : []),
    `Binario: ${Object.entries(figures)
      .map(([name, value]) => `${name} ${value ?? 'none'}`)
      .join(', ')}`,
    ...Object.entries(variations).flatMap(([name, variation]) => {
      const words = variationWords(say, variation)
      return words ? `${name}, ${say.t('state.within', { figures: words })}` : []
    }),
    'ngspice -b FILE.cir',
  ]
  const lines = [
    `Binario ${VERSION}`,
    ...comments.map((comment) => `* ${comment}`),
    ...elements,
    '.options noopac noacct norefvalue',
    '.control',
    'set numdgt = 9',
    ...control,
    'quit',
    '.endc',
    '.end',
  ]
  return `${lines.join('\n')}\n`
}
