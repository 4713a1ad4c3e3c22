import {
  absDependencies,
  addDependencies,
  argDependencies,
  compileDependencies,
  complexDependencies,
  cosDependencies,
  coshDependencies,
  create,
  divideDependencies,
  imDependencies,
  maxDependencies,
  minDependencies,
  multiplyDependencies,
  piDependencies,
  powDependencies,
  reDependencies,
  sinhDependencies,
  sqrtDependencies,
  subtractDependencies,
  tanhDependencies,
  unaryMinusDependencies,
  type Complex,
  type FactoryFunctionMap,
} from 'mathjs'
import type { Figure } from './working/step'

export type { Complex }

/** Only the parts of mathjs that are used: all of it takes most of a second to load. */
export const math = create({
  absDependencies,
  addDependencies,
  argDependencies,
  compileDependencies,
  complexDependencies,
  cosDependencies,
  coshDependencies,
  divideDependencies,
  imDependencies,
  maxDependencies,
  minDependencies,
  multiplyDependencies,
  piDependencies,
  powDependencies,
  reDependencies,
  sinhDependencies,
  sqrtDependencies,
  subtractDependencies,
  tanhDependencies,
  unaryMinusDependencies,
} as FactoryFunctionMap)

export function complex(figure: Figure): Complex {
  return typeof figure === 'number' ? math.complex(figure, 0) : math.complex(figure.r, figure.x)
}

type Operand = Complex | number

export const add = (a: Complex, b: Operand): Complex => math.add(a, b) as Complex
export const subtract = (a: Complex, b: Operand): Complex => math.subtract(a, b) as Complex
export const multiply = (a: Complex, b: Operand): Complex => math.multiply(a, b) as Complex
export const divide = (a: Operand, b: Complex): Complex => math.divide(a, b) as Complex
export const squareRoot = (a: Complex): Complex => math.sqrt(a) as Complex
export const magnitude = (a: Complex): number => a.toPolar().r
export const phaseDeg = (a: Complex): number => (a.toPolar().phi * 180) / Math.PI
