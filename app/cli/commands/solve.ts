import { operatingPoint, type OperatingPoint, type Situation } from '../../../calc/circuit/operating-point'
import { doubtWords } from '../../checks/words'
import { RANGES } from '../../project/fields/ranges'
import type { Translator } from '../../messages/translator'
import { InputError } from '../../project/problems/problem'
import { columns } from '../columns'
import type { Call, ExitStatus } from '../command'
import { openInput } from '../files'
import { given, numberOption } from '../options'
import { solvedCircuit, type SolvedCircuit } from '../solved-circuit'
import { oneLine } from '../terminal'

const FIGURES = [
  ['relayV', 'V', 3],
  ['relayA', 'A', 5],
  ['relayPhaseDeg', '°', 1],
  ['feedA', 'A', 3],
  ['shuntA', 'A', 3],
] as const

function situationOf(call: Call, lengthM: number): Situation {
  const supplyV = given('supplyV', numberOption(call, 'supplyV', { unit: 'V', ...RANGES.settingV }))
  const conductance = numberOption(call, 'conductance', { unit: 'S/km', ...RANGES.conductanceSPerKm })
  const ohm = numberOption(call, 'shuntOhm', { unit: 'Ω', ...RANGES.resistanceOhm })
  const atM = numberOption(call, 'shuntAt', { unit: 'm', min: 0, max: lengthM })
  const shunted = ohm !== undefined || atM !== undefined
  return {
    supplyV,
    conductanceSPerKm: given('conductance', conductance),
    shunt: shunted ? { ohm: given('shuntOhm', ohm), atM: given('shuntAt', atM) } : undefined,
  }
}

function lines(say: Translator, circuit: SolvedCircuit, situation: Situation, point: OperatingPoint): string[] {
  const { id, regulation, doubts } = circuit
  const { supplyV, conductanceSPerKm, shunt } = situation
  const heading = say.t('cli.solve.heading', {
    id,
    supply: say.quantity(supplyV, 'V'),
    conductance: say.quantity(conductanceSPerKm, 'S/km'),
    tap: say.quantity(regulation.feedTapV, 'V'),
    ratio: regulation.receiverRatio,
  })
  const figures = FIGURES.filter(([name]) => shunt || name !== 'shuntA')
  return [
    heading,
    ...(shunt
      ? [say.t('cli.solve.shunt', { ohm: say.quantity(shunt.ohm, 'Ω'), at: say.quantity(shunt.atM, 'm') })]
      : []),
    ...columns(
      figures.map(([name, unit, decimals]) => [
        '',
        say.t(`cli.solve.${name}`),
        say.number(point[name], decimals),
        unit,
      ]),
      [2],
    ),
    ...(doubts.length > 0 ? [doubtWords(say, doubts)] : []),
  ].map(oneLine)
}

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const circuit = await solvedCircuit(call, await openInput(call))
  const { model, regulation, doubts } = circuit
  const situation = situationOf(call, model.lengthM)
  const point = operatingPoint(model, regulation, situation)
  if (!Object.values(point).every(Number.isFinite)) throw new InputError([{ cause: 'note.notFinite' }])
  const { feedTapV, receiverRatio } = regulation
  if (options.json) {
    terminal.printJson({
      ...point,
      feedTapV,
      receiverRatio,
      provisional: doubts.length > 0,
      provisionalBecause: doubts,
    })
  } else terminal.print(lines(await terminal.translator(), circuit, situation, point))
  return 0
}
