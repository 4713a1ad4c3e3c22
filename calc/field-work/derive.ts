import { add, complex, divide, magnitude, multiply, phaseDeg, squareRoot, subtract, type Complex } from '../math'
import type { Impedance } from '../project/equipment'

/** What a voltmeter, an ammeter and a phase meter read at one pair of terminals, at 50 Hz. */
export interface MeterReading {
  volts: number
  amperes: number
  /** Positive when the current lags the voltage, as in a coil. */
  phaseDeg: number
}

/** A length of track with its bonds off, fed at one end, with the far end open and then shorted. */
export interface RailTest {
  lengthM: number
  open: MeterReading
  shorted: MeterReading
}

/**
 * Why measurements give no figure. `notPassive`: a negative resistance or conductance. `notInductive`: rails with no
 * inductance. `farEndUnseen`: the two tests read alike.
 */
export type DerivationFault = 'notAReading' | 'notPassive' | 'notInductive' | 'farEndUnseen'

export type Derived<Figures> = (Figures & { fault?: undefined }) | { fault: DerivationFault }

export interface RailFigures {
  railOhmPerKm: Impedance
  conductanceSPerKm: number
  /** Of the leakage admittance. Ballast at 50 Hz has next to none, and the model takes it as zero. */
  leakagePhaseDeg: number
  /** How far the rail impedance can move, as a share of it, with each test off by `METER_ERROR`. */
  uncertainty: number
  /** Reasons to repeat the test. */
  warnings: ('reactiveLeakage' | 'illConditioned')[]
}

/** These three are Binario's own figures. */
export const METER_ERROR = { size: 0.01, phaseDeg: 1 } as const
const MOST_LEAKAGE_PHASE_DEG = 10
const MOST_UNCERTAINTY = 0.1

const radians = (degrees: number): number => (degrees * Math.PI) / 180

function polar(size: number, angleDeg: number): Complex {
  return complex({ r: size * Math.cos(radians(angleDeg)), x: size * Math.sin(radians(angleDeg)) })
}

export function deriveImpedance({ volts, amperes, phaseDeg: angleDeg }: MeterReading): Derived<{ ohm: Impedance }> {
  const size = volts / amperes
  if (!(volts > 0 && size > 0 && size < Infinity && Number.isFinite(angleDeg))) return { fault: 'notAReading' }
  // To twelve decimals, so that a right angle has no resistance at all.
  const part = (share: number): number => size * Number(share.toFixed(12)) + 0
  const ohm = { r: part(Math.cos(radians(angleDeg))), x: part(Math.sin(radians(angleDeg))) }
  return ohm.r < 0 ? { fault: 'notPassive' } : { ohm }
}

/** From Z open = Z₀ coth θ and Z shorted = Z₀ tanh θ, where Z₀ = √(z / y) and θ = l √(z y). */
function lineConstants(open: Complex, shorted: Complex, km: number): { z: Complex; y: Complex } {
  const characteristic = squareRoot(multiply(open, shorted))
  const tanh = divide(shorted, characteristic)
  const { r: size, phi } = divide(add(tanh, 1), subtract(complex(1), tanh)).toPolar()
  const attenuation = Math.log(size) / 2
  // atanh gives θ only to within a multiple of jπ. Leakage is a conductance, so θ has the angle of Z₀: that picks one.
  const turns = Math.round(((attenuation * characteristic.im) / characteristic.re - phi / 2) / Math.PI)
  const perKm = complex({ r: attenuation / km, x: (phi / 2 + turns * Math.PI) / km })
  return { z: multiply(perKm, characteristic), y: divide(perKm, characteristic) }
}

export function deriveRails({ lengthM, open, shorted }: RailTest): Derived<RailFigures> {
  const [first, second] = [deriveImpedance(open), deriveImpedance(shorted)]
  if (!(lengthM > 0 && lengthM < Infinity)) return { fault: 'notAReading' }
  if (first.fault) return first
  if (second.fault) return second
  const [openOhm, shortedOhm, km] = [complex(first.ohm), complex(second.ohm), lengthM / 1000]
  if (magnitude(subtract(openOhm, shortedOhm)) <= METER_ERROR.size * magnitude(openOhm))
    return { fault: 'farEndUnseen' }
  const { z, y } = lineConstants(openOhm, shortedOhm, km)
  if (!(z.re > 0 && y.re > 0 && magnitude(z) < Infinity)) return { fault: 'notPassive' }
  if (!(z.im > 0)) return { fault: 'notInductive' }

  const errors = [-1, 1].flatMap((a) => [-1, 1].map((b) => polar(1 + a * METER_ERROR.size, b * METER_ERROR.phaseDeg)))
  const misread = errors.flatMap((a) =>
    errors.map((b) => lineConstants(multiply(openOhm, a), multiply(shortedOhm, b), km)),
  )
  const uncertainty = Math.max(...misread.map((other) => magnitude(subtract(other.z, z)))) / magnitude(z)
  const leakagePhaseDeg = phaseDeg(y)
  const warnings: RailFigures['warnings'] = []
  if (Math.abs(leakagePhaseDeg) > MOST_LEAKAGE_PHASE_DEG) warnings.push('reactiveLeakage')
  if (!(uncertainty <= MOST_UNCERTAINTY)) warnings.push('illConditioned')
  return { railOhmPerKm: { r: z.re, x: z.im }, conductanceSPerKm: y.re, leakagePhaseDeg, uncertainty, warnings }
}
