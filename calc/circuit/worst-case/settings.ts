import { isTree, type Taps } from '../model'
import type { State } from '../states'
import { marginBounds } from './bounds'
import { QUANTITIES } from './quantities'
import type { Performance, WorstCase } from './worst-case'

export interface Choices {
  feedTaps: readonly number[]
  /** Each setting of the receivers. Its feed tap does not count. */
  receivers: readonly Taps[]
}

/** Every setting, by feed tap and then by receivers. Each is solved in full only if its bound leaves it a chance. */
export class Settings {
  readonly count: number
  /** An upper bound on each setting's margin, which becomes the margin itself once the setting is solved. */
  private readonly margins: number[]
  private readonly solved = new Map<number, Performance>()
  /** For each demand, the states in which it has been worst. Over points or within limits, these give far better bounds. */
  private readonly worstStates: State[][] | null
  /** How many of those are known, and how many were when each bound was last tightened. */
  private learnt = 0
  private readonly tightenedAt: number[] = []

  constructor(
    private readonly circuit: WorstCase,
    private readonly choices: Choices,
  ) {
    this.margins = marginBounds(circuit, choices.feedTaps, choices.receivers)
    this.count = this.margins.length
    const { model, demands } = circuit
    const isDear = isTree(model) || model.equipment.tolerancePercent || demands.some(({ toSPerKm }) => toSPerKm)
    this.worstStates = isDear ? circuit.demands.map(() => []) : null
  }

  /** Within a run of settings, the first with the highest margin, unless that is under `floor`. Any with `enough` will do. */
  best(first: number, end: number, floor: number, enough = Infinity): Performance | null {
    const { margins, solved } = this
    for (;;) {
      let top = first
      let highest = margins[top] as number
      for (let at = first + 1; at < end; at++)
        if ((margins[at] as number) > highest) highest = margins[(top = at)] as number
      if (highest < floor) return null
      const known = solved.get(top)
      if (known) return known
      if (this.isStale(top)) this.tighten(first, end, floor)
      else {
        const performance = this.solve(top)
        if (performance.margin >= enough) return performance
      }
    }
  }

  /** The best setting on the lowest feed tap that reaches a margin. */
  lowestTapWith(margin: number): Performance | null {
    const { length } = this.choices.receivers
    for (let first = 0; first < this.count; first += length) {
      const found = this.best(first, first + length, margin)
      if (found) return found
    }
    return null
  }

  /** The settings that meet every demand and a further quick test, in order. */
  *passing(suits: (taps: Taps) => boolean): Generator<Performance> {
    for (let at = 0; at < this.count; at++) {
      const found = (this.margins[at] as number) >= 0 && suits(this.tapsAt(at)) && this.best(at, at + 1, 0)
      if (found) yield found
    }
  }

  private tapsAt(at: number): Taps {
    const { feedTaps, receivers } = this.choices
    const { receiverRatio, branchRatios } = receivers[at % receivers.length] as Taps
    const feedTapV = feedTaps[Math.floor(at / receivers.length)] as number
    return branchRatios ? { feedTapV, receiverRatio, branchRatios } : { feedTapV, receiverRatio }
  }

  private solve(at: number): Performance {
    const performance = this.circuit.performance(this.tapsAt(at))
    this.solved.set(at, performance)
    this.margins[at] = performance.margin
    if (!this.worstStates) return performance
    for (const [index, { quantity }] of this.circuit.demands.entries()) {
      const [known = [], state] = [this.worstStates[index], performance[QUANTITIES[quantity].stateKey]]
      const written = JSON.stringify(state)
      if (!state || known.some((other) => JSON.stringify(other) === written)) continue
      known.push(state)
      this.learnt++
    }
    return performance
  }

  private isStale(at: number): boolean {
    return this.learnt > 0 && (this.tightenedAt[at] ?? 0) < this.learnt && !this.solved.has(at)
  }

  /** Tries, in the states that have been worst, each setting that could still beat those that are solved. */
  private tighten(first: number, end: number, floor: number): void {
    const { margins } = this
    let toBeat = floor
    for (const [at, { margin }] of this.solved) if (at >= first && at < end) toBeat = Math.max(toBeat, margin)
    for (let at = first; at < end; at++) {
      if ((margins[at] as number) < toBeat || !this.isStale(at)) continue
      const ceiling = this.circuit.ceiling(this.tapsAt(at), this.worstStates ?? [], toBeat)
      margins[at] = Math.min(margins[at] as number, ceiling)
      if (!(ceiling < toBeat)) this.tightenedAt[at] = this.learnt
    }
  }
}
