import { branchRatio, tapsOf, type CircuitModel, type Position } from '../../../calc/circuit/model'
import { operatingPoint, type OperatingPoint, type Situation } from '../../../calc/circuit/operating-point'
import { doubtWords } from '../../checks/words'
import { RANGES } from '../../project/fields/ranges'
import type { Translator } from '../../messages/translator'
import { InputError } from '../../project/problems/problem'
import { columns } from '../columns'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput } from '../files'
import { given, numberOption, textOption } from '../options'
import { solvedCircuit, type SolvedCircuit } from '../solved-circuit'
import { oneLine } from '../terminal'

const FIGURES = [
  ['relayV', 'V', 3],
  ['relayA', 'A', 5],
  ['relayPhaseDeg', '°', 1],
  ['feedA', 'A', 3],
  ['shuntA', 'A', 3],
] as const

/** The position that `--shunt-at` and `--shunt-on` give, or `--break-at` and `--break-on`. */
function positionOf(call: Call, model: CircuitModel, name: 'shunt' | 'break'): Position | undefined {
  const on = textOption(call, `${name}On`)
  const run = on === undefined ? model : model.branches?.find(({ id }) => id === on)
  if (!run) throw new Refusal(`--${name}-on`, [{ cause: 'cli.error.noSuchBranch', terms: { text: on ?? '' } }])
  const atM = numberOption(call, `${name}At`, { unit: 'm', min: 0, max: run.lengthM })
  return (on ?? atM) === undefined ? undefined : { on: on ?? null, atM: given(`${name}At`, atM) }
}

function situationOf(call: Call, model: CircuitModel): Situation {
  const supplyV = given('supplyV', numberOption(call, 'supplyV', { unit: 'V', ...RANGES.settingV }))
  const conductance = numberOption(call, 'conductance', { unit: 'S/km', ...RANGES.conductanceSPerKm })
  const ohm = numberOption(call, 'shuntOhm', { unit: 'Ω', ...RANGES.resistanceOhm })
  const position = positionOf(call, model, 'shunt')
  return {
    supplyV,
    conductanceSPerKm: given('conductance', conductance),
    shunt: (ohm ?? position) === undefined ? undefined : { ohm: given('shuntOhm', ohm), ...given('shuntAt', position) },
    break: positionOf(call, model, 'break'),
  }
}

function relayLines(say: Translator, { regulation }: SolvedCircuit, { relays = [] }: OperatingPoint): string[] {
  if (relays.length < 2) return []
  const rows = relays.map(({ on, relayV }, index) => {
    const name =
      on === null
        ? say.t('cli.solve.mainRelay')
        : say.t('cli.solve.branchRelay', { branch: on, ratio: branchRatio(regulation, index - 1) })
    return ['', name, say.number(relayV, 3), 'V']
  })
  return [...columns(rows, [2]), say.t('cli.solve.lowest')]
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
  const placed = (name: 'shunt' | 'break', place: Situation['shunt' | 'break'], ohm = ''): string[] => {
    if (!place) return []
    const terms = { ohm, at: say.quantity(place.atM, 'm'), branch: place.on ?? '' }
    return [say.t(place.on ? `cli.solve.${name}OnBranch` : `cli.solve.${name}`, terms)]
  }
  const figures = FIGURES.filter(([name]) => shunt || name !== 'shuntA')
  return [
    heading,
    ...placed('shunt', shunt, say.quantity(shunt?.ohm ?? 0, 'Ω')),
    ...placed('break', situation.break),
    ...relayLines(say, circuit, point),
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
  const situation = situationOf(call, model)
  const point = operatingPoint(model, regulation, situation)
  if (!FIGURES.every(([name]) => Number.isFinite(point[name]))) throw new InputError([{ cause: 'note.notFinite' }])
  if (options.json) {
    terminal.printJson({
      ...point,
      ...tapsOf(regulation),
      provisional: doubts.length > 0,
      provisionalBecause: doubts,
    })
  } else terminal.print(lines(await terminal.translator(), circuit, situation, point))
  return 0
}
