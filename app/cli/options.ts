import type { KmPoint } from '../../calc/project/distance'
import { readKmPoint } from '../project/cells/km-point'
import { readNumber, type Quantity } from '../project/cells/number'
import type { Parsed } from '../project/cells/parsed'
import { Refusal, type Call } from './command'

// Each reader gives undefined, or an empty list, for an option that was left out, and refuses a bad value by name.

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`
}

export function textsOption({ options }: Call, name: string): string[] {
  const typed = options[name]
  return typeof typed === 'string' ? [typed] : Array.isArray(typed) ? typed : []
}

export function textOption(call: Call, name: string): string | undefined {
  return textsOption(call, name)[0]
}

function accepted<T>(name: string, parsed: Parsed<T>): T {
  if (parsed.problem) throw new Refusal(flagOf(name), [parsed.problem])
  return parsed.value
}

/** Scripts write these, so nothing groups thousands: a point or a comma is always the decimal mark. */
export function numberOption(call: Call, name: string, quantity: Quantity): number | undefined {
  const text = textOption(call, name)
  if (text === undefined) return undefined
  return accepted(name, readNumber(quantity, text, { decimal: text.includes(',') ? 'comma' : 'point' }))
}

export function kmPointsOption(call: Call, name: string): KmPoint[] {
  return textsOption(call, name).map((text) => accepted(name, readKmPoint(text)))
}

export function choicesOption<T extends string>(call: Call, name: string, choices: readonly T[]): T[] {
  return textsOption(call, name).map((text) => {
    const choice = choices.find((known) => known === text)
    if (choice) return choice
    throw new Refusal(flagOf(name), [{ cause: 'cli.error.choice', terms: { text, choices: choices.join(', ') } }])
  })
}

export function choiceOption<T extends string>(call: Call, name: string, choices: readonly T[]): T | undefined {
  return choicesOption(call, name, choices)[0]
}

/** For an option that commander has made sure of, or one that another option calls for. */
export function given<T>(name: string, value: T | undefined): T {
  if (value !== undefined) return value
  throw new Refusal('binario', [{ cause: 'cli.error.missingOption', terms: { text: flagOf(name) } }])
}
