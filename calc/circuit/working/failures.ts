import { RECEIVING_TAG, type Worksheet } from '../../working/step'
import { earthFigures, earthMarks, ENDLESS_THETA, runsOnM } from '../broken-rail/earth'
import type { Position } from '../model'
import { pointAt, type Point } from '../tree/layout'
import { exactly, type Situation } from './ends'
import { about, among, TreeSheet } from './tree'

/** Z_b, from the admittances of the second line each way from the break. */
function writeFractureOhm(
  sheet: Worksheet,
  { model, conductanceSPerKm }: Situation,
  points: readonly Point[],
  at: number,
): void {
  const { earthOhmPerKm, earthShare } = earthFigures(model.equipment)
  sheet.given('z_e', earthOhmPerKm, 'Ω/km')
  sheet.given('s', earthShare, '')
  sheet.step('z_c', 'z / 4 + z_e', 'Ω/km')
  sheet.step('g_c', '4 * s * g', 'S/km')
  sheet.step('u_c', 'sqrt(z_c * g_c)', '1/km')
  sheet.step('Y_c', 'g_c / u_c', 'S')

  const { r, x } = model.equipment.railOhmPerKm
  const sizeOhm = Math.hypot(r / 4 + earthOhmPerKm.r, x / 4 + earthOhmPerKm.x)
  const endlessM = (1000 * ENDLESS_THETA) / Math.sqrt(sizeOhm * 4 * earthShare * conductanceSPerKm)
  const neighbours = (n: number): number[] =>
    points.flatMap(({ parent }, other) => (parent === n || other === points[n]?.parent ? [other] : []))
  /** Gives the symbol of the admittance seen from one point towards the next. */
  const towards = (from: number, n: number): string => {
    const span = Math.max(from, n)
    const [symbol, tanh] = [`Y_e_${span}`, `tanh(u_c * l_${span})`]
    const beyondM = runsOnM(model, points[n] as Point)
    if (beyondM === 0) {
      sheet.step(symbol, `Y_c / ${tanh}`, 'S', about('earthed', points, n))
      return symbol
    }
    const loads = neighbours(n)
      .filter((next) => next !== from)
      .map((next) => towards(n, next))
    if (beyondM !== null && beyondM >= endlessM) loads.push('Y_c')
    else if (beyondM !== null) {
      sheet.given(`d_${n}`, beyondM / 1000, 'km', about('toEarth', points, n))
      loads.push(`Y_c / tanh(u_c * d_${n})`)
    }
    if (loads.length === 0) sheet.step(symbol, `Y_c * ${tanh}`, 'S', about('openEnd', points, n))
    else {
      const load = `Y_t_${n}`
      sheet.step(load, loads.join(' + '), 'S')
      sheet.step(
        symbol,
        `Y_c * (${load} + Y_c * ${tanh}) / (Y_c + ${load} * ${tanh})`,
        'S',
        about('secondLine', points, n),
      )
    }
    return symbol
  }
  const ways = neighbours(at).map((next) => `1 / ${towards(at, next)}`)
  sheet.step('Z_b', `4 * (${ways.join(' + ')})`, 'Ω', about('breakOhm', points, at))
}

export function writeBrokenRail(sheet: Worksheet, stated: Situation, position: Position): void {
  const situation = exactly(stated)
  const tree = new TreeSheet(sheet, situation, [...earthMarks(situation.model), position]).parts()
  const breakAt = pointAt(tree.points, position)
  writeFractureOhm(sheet, situation, tree.points, breakAt)
  const sizes = tree
    .admittances({ breakAt })
    .relays()
    .map((volts) => `abs(${volts})`)
  sheet.step('U_rot', among('min', sizes), 'V')
}

function tagged(sheet: Worksheet): Worksheet {
  const own = new Set<string>()
  const tag = (symbol: string): string => (own.add(symbol), symbol + RECEIVING_TAG)
  const inFormula = (formula: string): string =>
    formula.replace(/[A-Za-zθφ]\w*/g, (name) => (own.has(name) ? name + RECEIVING_TAG : name))
  return {
    given: (symbol, value, unit, finds) => sheet.given(tag(symbol), value, unit, finds),
    step(symbol, formula, unit, finds) {
      const written = inFormula(formula)
      sheet.step(tag(symbol), written, unit, finds)
    },
  }
}

export function writeRunOver(sheet: Worksheet, feeding: Situation, stated: Situation, axle: boolean): void {
  const receiving = exactly(stated)
  new TreeSheet(sheet, exactly(feeding)).parts().admittances().voltages([]).across(0)
  const second = tagged(sheet)
  const tree = new TreeSheet(second, receiving)
  tree
    .parts()
    .admittances({ axleAt: axle ? 0 : undefined })
    .across(tree.receivers[0] as number)
  second.given('U_dis', receiving.model.equipment.dropAwayV, 'V')
  second.step('M', 'abs(V_0 * Z_x * Z_rel / (n * Z_r)) / U_dis', 'Ω')
  sheet.step('Z_g', `Z_x + Z_x${RECEIVING_TAG}`, 'Ω')
  sheet.step('R_rim', `max(0, (sqrt(max(0, M${RECEIVING_TAG}^2 - im(Z_g)^2)) - re(Z_g)) / 4)`, 'Ω')
}
