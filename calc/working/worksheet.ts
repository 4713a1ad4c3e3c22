import type { EvalFunction } from 'mathjs'
import { complex, math, type Complex } from '../math'
import type { Figure, Finds, Step, WorkOut, Worksheet } from './step'

const SYMBOL = /[A-Za-zθφ]\w*/g

type Compiled = Map<string, EvalFunction>

function evaluate(compiled: Compiled, formula: string, terms: Record<string, Figure>): Figure {
  let code = compiled.get(formula)
  if (!code) compiled.set(formula, (code = math.compile(formula)))
  const scope = Object.entries(terms).map(([name, term]) => [name, typeof term === 'number' ? term : complex(term)])
  const value = code.evaluate(Object.fromEntries(scope)) as number | Complex
  return typeof value === 'number' ? value : { r: value.re, x: value.im }
}

/** Runs a rule's formulas through mathjs, and keeps each with the numbers that went into it. */
export function workOut(write: (sheet: Worksheet) => void, compiled: Compiled = new Map()): Step[] {
  const steps: Step[] = []
  const known = new Map<string, Figure>()
  const record = (step: Step, finds?: Finds): void => {
    known.set(step.symbol, step.value)
    steps.push(finds ? { ...step, finds } : step)
  }
  write({
    given: (symbol, value, unit, finds) => record({ symbol, formula: null, terms: {}, value, unit }, finds),
    step(symbol, formula, unit, finds) {
      const terms: Record<string, Figure> = {}
      for (const name of formula.match(SYMBOL) ?? []) {
        const term = known.get(name)
        if (term !== undefined) terms[name] = term
      }
      record({ symbol, formula, terms, value: evaluate(compiled, formula, terms), unit }, finds)
    },
  })
  return steps
}

/** `workOut` for many checks: it compiles each formula once, which halves the time. */
export function workOutMany(): WorkOut {
  const compiled: Compiled = new Map()
  return (write) => workOut(write, compiled)
}
