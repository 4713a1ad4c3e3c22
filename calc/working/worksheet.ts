import type { EvalFunction } from 'mathjs'
import { complex, math, type Complex } from '../math'
import type { Figure, Step, WorkOut } from './step'

const SYMBOL = /[A-Za-zθφ]\w*/g
const compiled = new Map<string, EvalFunction>()

function evaluate(formula: string, terms: Record<string, Figure>): Figure {
  let code = compiled.get(formula)
  if (!code) compiled.set(formula, (code = math.compile(formula)))
  const scope = Object.entries(terms).map(([name, term]) => [name, typeof term === 'number' ? term : complex(term)])
  const value = code.evaluate(Object.fromEntries(scope)) as number | Complex
  return typeof value === 'number' ? value : { r: value.re, x: value.im }
}

/** Runs a rule's formulas through mathjs, and keeps each with the numbers that went into it. */
export const workOut: WorkOut = (write) => {
  const steps: Step[] = []
  const known = new Map<string, Figure>()
  const record = (step: Step): void => {
    known.set(step.symbol, step.value)
    steps.push(step)
  }
  write({
    given: (symbol, value, unit) => record({ symbol, formula: null, terms: {}, value, unit }),
    step(symbol, formula, unit) {
      const terms: Record<string, Figure> = {}
      for (const name of formula.match(SYMBOL) ?? []) {
        const term = known.get(name)
        if (term !== undefined) terms[name] = term
      }
      record({ symbol, formula, terms, value: evaluate(formula, terms), unit })
    },
  })
  return steps
}
