import type { Finds, Worksheet } from '../../working/step'
import { branchRatio, furtherReceivers, type Position } from '../model'
import { endBondOhm, substationBondOhm } from '../states'
import { hasBond, isSaturated, pathTo, pointAt, pointsOf, receiverPoints, type Point } from '../tree/layout'
import { Tree } from '../tree/tree'
import { writeFeed, writeReceiver, type Situation, type Study } from './ends'

// A circuit over points, as someone with a calculator would do it: carry the admittances from the ends back to the
// feed, then the voltages out again. Points are numbered from the feed, which is 0. Span n leads to point n.

export const among = (pick: 'min' | 'max', terms: string[]): string =>
  terms.length > 1 ? `${pick}(${terms.join(', ')})` : terms.join()

/** The words of a step about one point, which say where it is. */
export function about(code: string, points: readonly Point[], n: number): Finds {
  const { on, atM, parent } = points[n] as Point
  const terms = { n, from: parent, atM: Math.round(atM * 10) / 10 }
  return on === null
    ? { code, terms }
    : { code: code === 'span' ? 'branchSpan' : code, terms: { ...terms, branch: on } }
}

/** The working of one circuit, in stages. */
export class TreeSheet {
  readonly points: Point[]
  /** The points of the receivers, the main one first. */
  readonly receivers: number[]

  constructor(
    private readonly sheet: Worksheet,
    private readonly study: Situation,
    marks: readonly Position[] = [],
  ) {
    this.points = pointsOf(study.model, study.state.reversed, marks)
    this.receivers = receiverPoints(study.model, this.points)
  }

  /** The feed, the receivers, the bonds and each span. */
  parts(): this {
    const { sheet, study, points } = this
    const { model, taps, state } = study
    writeFeed(sheet, study)
    writeReceiver(sheet, study)
    furtherReceivers(model).forEach(({ id: branch, receiverCableM }, index) => {
      const [ratio, cable, ohm] = ['n', 'l_r', 'Z_r'].map((symbol) => this.ofRelay(symbol, index + 1))
      sheet.given(`${ratio}`, branchRatio(taps, index), '', { code: 'branchRatio', terms: { branch } })
      sheet.given(`${cable}`, receiverCableM / 1000, 'km', { code: 'branchCable', terms: { branch } })
      sheet.step(`${ohm}`, `Z_lr + (r_c * ${cable} + Z_rel) / ${ratio}^2`, 'Ω', {
        code: 'branchLoad',
        terms: { branch },
      })
    })
    const substation = substationBondOhm(model, state)
    if (substation) sheet.given('Z_sse', substation, 'Ω')
    sheet.given('z', model.equipment.railOhmPerKm, 'Ω/km')
    sheet.given('g', study.conductanceSPerKm, 'S/km')
    points.forEach((point, n) => {
      const bond = hasBond(model, point) && endBondOhm(model, isSaturated(point, state))
      if (bond) sheet.given(`Z_ci_${n}`, bond, 'Ω')
      if (n === 0) return
      sheet.given(`l_${n}`, point.lengthM / 1000, 'km', about('span', points, n))
      sheet.step(`θ_${n}`, `l_${n} * sqrt(z * g)`, '')
      sheet.step(`A_${n}`, `cosh(θ_${n})`, '')
      sheet.step(`B_${n}`, `z * l_${n} * sinh(θ_${n}) / θ_${n}`, 'Ω')
      sheet.step(`C_${n}`, `g * l_${n} * sinh(θ_${n}) / θ_${n}`, 'S')
    })
    return this
  }

  /** `axleAt` is a point with an axle across it, and `breakAt` one with the impedance Z_b in series past it. */
  admittances({ axleAt, breakAt }: { axleAt?: number; breakAt?: number } = {}): this {
    const { sheet, points, study } = this
    if (axleAt !== undefined) sheet.given('R_as', study.model.equipment.axleOhm, 'Ω')
    for (let n = points.length - 1; n >= 0; n--) {
      const point = points[n] as Point
      const relay = this.receivers.indexOf(n)
      const terms = [
        hasBond(study.model, point) && `1 / Z_ci_${n}`,
        point.substation && substationBondOhm(study.model, study.state) && '1 / Z_sse',
        relay >= 0 && `1 / ${this.ofRelay('Z_r', relay)}`,
        n === axleAt && '1 / R_as',
        ...points.map(({ parent }, next) => parent === n && `J_${next}`),
      ].filter(Boolean)
      if (terms.length > 0) sheet.step(`Y_${n}`, terms.join(' + '), 'S', about('ahead', points, n))
      else sheet.given(`Y_${n}`, 0, 'S', about('ahead', points, n))
      if (n === 0) break
      const [a, b, c] = [`A_${n}`, `B_${n}`, `C_${n}`]
      const [series, current] = n === breakAt ? [`(${b} + ${a} * Z_b)`, `(${a} + ${c} * Z_b)`] : [b, a]
      sheet.step(`T_${n}`, `1 / (${a} + ${series} * Y_${n})`, '', about('step', points, n))
      sheet.step(`J_${n}`, `(${c} + ${current} * Y_${n}) * T_${n}`, 'S')
    }
    return this
  }

  /** The voltage across the rails at the feed, and at some other points. */
  voltages(wanted: readonly number[]): this {
    const { sheet, points } = this
    sheet.step('V_0', 'E / (1 + Z_a * Y_0)', 'V', about('volts', points, 0))
    for (const n of wanted) {
      const steps = pathTo(points, n).map((each) => (each === 0 ? 'V_0' : `T_${each}`))
      sheet.step(`V_${n}`, steps.join(' * '), 'V', about('volts', points, n))
    }
    return this
  }

  /** Gives the symbols of the relays' voltages. */
  relays(): string[] {
    this.voltages(this.receivers)
    return this.receivers.map((n, relay) => {
      const [volts = '', ratio, ohm] = ['U_c', 'n', 'Z_r'].map((symbol) => this.ofRelay(symbol, relay))
      const finds = relay > 0 ? about('branchRelay', this.points, n) : undefined
      this.sheet.step(volts, `V_${n} * Z_rel / (${ratio} * ${ohm})`, 'V', finds)
      return volts
    })
  }

  /** Z_x, the impedance across the rails at a point, by carrying the admittance towards the feed out to it. */
  across(at: number): this {
    const { sheet, points } = this
    let towardsFeed = '1 / Z_a'
    for (const n of pathTo(points, at).slice(1)) {
      sheet.step(`K_${n}`, `${towardsFeed} + Y_${points[n]?.parent} - J_${n}`, 'S')
      sheet.step(`H_${n}`, `(C_${n} + A_${n} * K_${n}) / (A_${n} + B_${n} * K_${n})`, 'S')
      towardsFeed = `H_${n}`
    }
    sheet.step('Z_x', `1 / (Y_${at} + ${towardsFeed})`, 'Ω', about('across', points, at))
    return this
  }

  /** The main receiver's symbols are those of plain track, and the others are numbered from 2. */
  ofRelay(symbol: string, relay: number): string {
    return relay === 0 ? symbol : `${symbol}_${relay + 1}`
  }
}

export function writeClearTrack(sheet: Worksheet, study: Study): string[] {
  return new TreeSheet(sheet, study).parts().admittances().relays()
}

export function writeAxleCurrent(sheet: Worksheet, study: Study): void {
  const tree = new TreeSheet(sheet, study)
  const [axleAt = 0] = tree.receivers
  tree.parts().admittances({ axleAt }).voltages([axleAt])
  sheet.step('I_as', `abs(V_${axleAt}) / R_as`, 'A')
}

function droppedByDeadShort(study: Study, at: number, relay: number): boolean {
  const { model, taps, state, supplyV, conductanceSPerKm, shunt } = study
  const tree = new Tree(model, state.reversed, [shunt])
    .onBallast(conductanceSPerKm)
    .onTaps(taps)
    .solve(state)
    .lookBack()
  const { r = NaN, i = NaN } = tree.knots[at]?.shares[relay] ?? {}
  return (
    supplyV * Math.sqrt(tree.relays[relay]?.volts.squared() ?? NaN) * Math.hypot(1 - r, i) < model.equipment.dropAwayV
  )
}

export function writeLimitShunt(sheet: Worksheet, study: Study): void {
  const tree = new TreeSheet(sheet, study, [study.shunt])
  const { points, receivers } = tree
  const at = pointAt(points, study.shunt)
  const phasors = tree.parts().admittances().relays()
  tree.across(at)
  sheet.given('U_dis', study.model.equipment.dropAwayV, 'V')
  const limits = phasors.map((volts, relay) => {
    const [k, w, b, c, limit = ''] = ['k', 'w', 'b', 'c', 'R'].map((symbol) => `${symbol}_${relay + 1}`)
    const own = pathTo(points, receivers[relay] as number)
    const aside = pathTo(points, at).filter((n) => !own.includes(n))
    sheet.step(`${k}`, `(abs(${volts}) / U_dis)^2 - 1`, '')
    if (aside.length === 0) {
      sheet.step(limit, `(re(Z_x) + sqrt(re(Z_x)^2 + ${k} * abs(Z_x)^2)) / ${k}`, 'Ω')
      return limit
    }
    sheet.step(`${w}`, `1 - ${aside.map((n) => `T_${n} / (A_${n} + B_${n} * K_${n})`).join(' * ')}`, '')
    sheet.step(`${b}`, `re(Z_x) - (${k} + 1) * re(${w} * Z_x)`, 'Ω')
    sheet.step(`${c}`, `(1 - (${k} + 1) * abs(${w})^2) * abs(Z_x)^2`, 'Ω²')
    // A relay that even a dead short does not drop has no limit above 0.
    if (droppedByDeadShort(study, at, relay)) sheet.step(limit, `(${b} + sqrt(${b}^2 + ${k} * ${c})) / ${k}`, 'Ω')
    else sheet.given(limit, 0, 'Ω', { code: 'neverDrops', terms: { n: relay + 1 } })
    return limit
  })
  sheet.step('R_lim', among('max', limits), 'Ω')
}

/** The feed's load with a dead short at the study's `shunt`, or on a clear track where that has no place. */
export function writeHighestLoad(sheet: Worksheet, study: Study): void {
  const isShorted = !Number.isNaN(study.shunt.atM)
  const tree = new TreeSheet(sheet, study, isShorted ? [study.shunt] : [])
  const at = isShorted ? pointAt(tree.points, study.shunt) : 0
  tree
    .parts()
    .admittances()
    .voltages(at > 0 ? [at] : [])
  if (isShorted) {
    tree.across(at)
    sheet.step('V_cc', `V_0 - V_${at}^2 / (V_0 * Z_x * (Y_0 + 1 / Z_a))`, 'V')
  }
  sheet.step('S_max', `E * abs((E - ${isShorted ? 'V_cc' : 'V_0'}) / Z_a)`, 'VA')
}
