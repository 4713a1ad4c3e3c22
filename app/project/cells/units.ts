/** A unit as a power of ten of its base. */
interface Scale {
  base: string
  power: number
}

/** Base, power of ten, and spellings in lower case without spaces or dots. */
const UNITS: [string, number, string][] = [
  ['m', 0, 'm mt ml metri metro metre metres meter meters'],
  ['m', 3, 'km chilometri kilometres kilometers'],
  ['m', -2, 'cm'],
  ['m', -3, 'mm'],
  ['km/h', 0, 'km/h kmh kph km/ora'],
  ['mm²', 0, 'mm2 mmq mm^2 sqmm'],
  ['mm²', 2, 'cm2 cmq'],
  ['A', 0, 'a amp ampere amperes'],
  ['A', 3, 'ka'],
  ['A', -3, 'ma'],
  ['V', 0, 'v volt volts'],
  ['V', 3, 'kv'],
  ['V', -3, 'mv'],
  ['VA', 0, 'va'],
  ['VA', 3, 'kva'],
  ['W', 3, 'kw'],
  ['W', 6, 'mw'],
  ['Ω', 0, 'ω ohm ohms'],
  ['Ω', 3, 'kω kohm'],
  ['Ω', -3, 'mω mohm milliohm'],
  ['Ω/km', 0, 'ω/km ohm/km'],
  ['Ω/km', 3, 'ω/m ohm/m'],
  ['S/km', 0, 's/km'],
  ['s', 0, 's sec secondi seconds'],
  ['s', -3, 'ms msec'],
  ['Hz', 0, 'hz'],
  ['Hz', 3, 'khz'],
  ['°', 0, '° o deg gradi'],
  ['%', 0, '% percent percento'],
]

const SCALES = new Map<string, Scale>(
  UNITS.flatMap(([base, power, spellings]) => spellings.split(' ').map((name) => [name, { base, power }] as const)),
)

export const SPELLINGS: readonly string[] = [...SCALES.keys()]

function scaleOf(unit: string): Scale | undefined {
  const bare = unit.normalize('NFKC').replace(/[\s.]/g, '')
  // Elsewhere case is forgiven, but a megohm is a real unit.
  if (/^M(Ω|ohm)$/i.test(bare) && bare[0] === 'M') return { base: 'Ω', power: 6 }
  return SCALES.get(bare.toLowerCase())
}

export function isUnit(text: string): boolean {
  return scaleOf(text) !== undefined
}

/** The power of ten that takes a figure from one unit to another. Undefined when they measure different things. */
export function powerBetween(from: string, to: string): number | undefined {
  if (from === to) return 0
  const given = scaleOf(from)
  const wanted = scaleOf(to)
  return given && wanted && given.base === wanted.base ? given.power - wanted.power : undefined
}

/** Moves the decimal mark, where multiplying would make 4.35 km into 4349.999… m. */
export function timesTenTo(value: number, power: number): number {
  if (power === 0 || !Number.isFinite(value)) return value
  const [digits, exponent] = value.toExponential().split('e')
  return Number(`${digits}e${Number(exponent) + power}`)
}
