import type { Worksheet } from '../../working/step'
import { fromFeedM } from '../model'
import { endBondOhm, substationBondOhm } from '../states'
import { writeFeed, writeReceiver, type Study } from './ends'

// The worst case of each electrical check on plain track, as someone with a calculator would do it: put 1 V across the receiver,
// work back to the source voltage N that this takes, and scale. Points are numbered from the receiver, which is 0.

/** A point of the rails, and the symbols of the bonds across it. */
interface Point {
  fromFeedM: number
  bonds: string[]
}

function writeBonds(sheet: Worksheet, { model, state }: Study, cutM = 0): Point[] {
  const bonds = [
    { symbol: 'Z_cia', ohm: endBondOhm(model, state.feedBondSaturated), atM: 0 },
    { symbol: 'Z_cir', ohm: endBondOhm(model, state.receiverBondSaturated), atM: model.lengthM },
    {
      symbol: 'Z_sse',
      ohm: substationBondOhm(model, state),
      atM: fromFeedM(model, state.reversed, model.substationBondAtM ?? 0),
    },
  ].flatMap(({ ohm, ...bond }) => (ohm ? [{ ohm, ...bond }] : []))
  for (const { symbol, ohm } of bonds) sheet.given(symbol, ohm, 'Ω')
  return [...new Set([0, cutM, model.lengthM, ...bonds.map(({ atM }) => atM)])]
    .sort((a, b) => b - a)
    .map((atM) => ({ fromFeedM: atM, bonds: bonds.filter((bond) => bond.atM === atM).map(({ symbol }) => symbol) }))
}

/** What the bonds at a point draw at the voltage `volts`, as terms to add. */
function drawnAt(point: Point | undefined, volts: string): string {
  return (point?.bonds ?? []).map((bond) => ` + ${volts} / ${bond}`).join('')
}

function writeRails(sheet: Worksheet, { model, conductanceSPerKm }: Study, points: Point[], load: string): void {
  sheet.given('z', model.equipment.railOhmPerKm, 'Ω/km')
  sheet.given('g', conductanceSPerKm, 'S/km')
  sheet.given('V_0', 1, 'V')
  sheet.step('I_0', load + drawnAt(points[0], 'V_0'), 'A')
  points.slice(1).forEach((point, before) => {
    const n = before + 1
    sheet.given(`l_${n}`, ((points[before] as Point).fromFeedM - point.fromFeedM) / 1000, 'km')
    sheet.step(`θ_${n}`, `l_${n} * sqrt(z * g)`, '')
    sheet.step(`A_${n}`, `cosh(θ_${n})`, '')
    sheet.step(`B_${n}`, `z * l_${n} * sinh(θ_${n}) / θ_${n}`, 'Ω')
    sheet.step(`C_${n}`, `g * l_${n} * sinh(θ_${n}) / θ_${n}`, 'S')
    sheet.step(`V_${n}`, `A_${n} * V_${before} + B_${n} * I_${before}`, 'V')
    sheet.step(`I_${n}`, `C_${n} * V_${before} + A_${n} * I_${before}${drawnAt(point, `V_${n}`)}`, 'A')
  })
  const feed = points.length - 1
  sheet.step('N', `V_${feed} + Z_a * I_${feed}`, 'V')
}

const RELAY_PHASOR = 'E * V_0 * Z_rel / (N * n * Z_r)'

/** Gives the symbols of the relays' voltages on a clear track, as phasors. */
export function writeClearTrack(sheet: Worksheet, study: Study): string[] {
  writeFeed(sheet, study)
  writeReceiver(sheet, study)
  writeRails(sheet, study, writeBonds(sheet, study), 'V_0 / Z_r')
  sheet.step('U_c', RELAY_PHASOR, 'V')
  return ['U_c']
}

export function writeAxleCurrent(sheet: Worksheet, study: Study): void {
  writeFeed(sheet, study)
  writeReceiver(sheet, study)
  sheet.given('R_as', study.model.equipment.axleOhm, 'Ω')
  writeRails(sheet, study, writeBonds(sheet, study), 'V_0 / R_as + V_0 / Z_r')
  sheet.step('I_as', 'E * V_0 / (abs(N) * R_as)', 'A')
}

export function writeLimitShunt(sheet: Worksheet, study: Study): void {
  const shuntM = fromFeedM(study.model, study.state.reversed, study.shunt.atM)
  writeFeed(sheet, study)
  writeReceiver(sheet, study)
  const points = writeBonds(sheet, study, shuntM)
  writeRails(sheet, study, points, 'V_0 / Z_r')
  sheet.step('U_0', `abs(${RELAY_PHASOR})`, 'V')

  // Y is the admittance seen towards the feed, carried from there to the shunt.
  const shunt = points.findIndex((point) => point.fromFeedM === shuntM)
  const bondsBefore = (n: number): string => (n > shunt ? drawnAt(points[n], '1') : '')
  let n = points.length - 1
  sheet.step(`Y_${n}`, `1 / Z_a${bondsBefore(n)}`, 'S')
  for (; n > shunt; n--) {
    sheet.step(`Y_${n - 1}`, `(C_${n} + A_${n} * Y_${n}) / (A_${n} + B_${n} * Y_${n})${bondsBefore(n - 1)}`, 'S')
  }
  sheet.step('Z_x', `1 / (Y_${n} + I_${n} / V_${n})`, 'Ω')
  sheet.given('U_dis', study.model.equipment.dropAwayV, 'V')
  sheet.step('k', '(U_0 / U_dis)^2 - 1', '')
  sheet.step('R_lim', '(re(Z_x) + sqrt(re(Z_x)^2 + k * abs(Z_x)^2)) / k', 'Ω')
}
