import { deriveImpedance, deriveRails, METER_ERROR } from '../../../calc/field-work/derive'
import type { DerivationFault, MeterReading, RailTest } from '../../../calc/field-work/derive'
import type { EquipmentSet, Impedance } from '../../../calc/project/equipment'
import type { Quantity } from '../../project/cells/number'
import { printPolar, type EquipmentField } from '../../project/equipment/fields'
import { withOrigin } from '../../project/equipment/origin'
import { withFigure, withFigureSource } from '../../project/equipment/sets'
import { RANGES } from '../../project/fields/ranges'
import type { Translator } from '../../messages/translator'

export const METERS = {
  volts: { unit: 'V', min: 0.0001, max: RANGES.voltageV.max },
  amperes: { unit: 'A', min: 0.00001, max: RANGES.currentA.max },
  phaseDeg: { unit: '°', ...RANGES.phaseDeg },
} as const satisfies Record<keyof MeterReading, Quantity>

export const TESTED_LENGTH: Quantity = { unit: 'm', min: 1, max: RANGES.lengthM.max }

/** A figure from measurements, ready to be shown and to be written into a set. */
export interface Derivation {
  fault?: undefined
  ohm: Impedance
  /** The figure with its unit, in both forms. */
  figure: string
  remarks: string[]
  warnings: string[]
  /** The measurements in words, so that the figure can be derived again. */
  source: string
}

export type Derived = Derivation | { fault: DerivationFault }

const DIGITS = 4

/** Both parts to the same decimal place, that of the fourth digit of the size. */
function rounded({ r, x }: Impedance): Impedance {
  const decimals = Math.max(0, DIGITS - 1 - Math.floor(Math.log10(Math.hypot(r, x))))
  return { r: Number(r.toFixed(decimals)) + 0, x: Number(x.toFixed(decimals)) + 0 }
}

function outcome(say: Translator, exact: Impedance, unit: string, words: Omit<Derivation, 'ohm' | 'figure'>): Derived {
  // A project with a figure past its range could not be opened again.
  if (Math.hypot(exact.r, exact.x) > RANGES.resistanceOhm.max) return { fault: 'notAReading' }
  const ohm = rounded(exact)
  return { ohm, figure: `${say.impedance(ohm)}\u00a0${unit} (${printPolar(say, exact)})`, ...words }
}

function printMeter(say: Translator, { volts, amperes, phaseDeg }: MeterReading): string {
  return `${say.quantity(volts, 'V')}; ${say.quantity(amperes, 'A')}; ${say.number(phaseDeg)}°`
}

/** `path` is the figure that it is meant for, if that is known. */
export function impedanceDerivation(say: Translator, measurement: MeterReading, path = ''): Derived {
  const found = deriveImpedance(measurement)
  if (found.fault) return found
  return outcome(say, found.ohm, 'Ω', {
    remarks: [],
    warnings: path.startsWith('bondOhm') && found.ohm.x < 0 ? [say.t('fieldWork.derive.warning.capacitiveBond')] : [],
    source: say.t('fieldWork.derive.source.impedance', { measurement: printMeter(say, measurement) }),
  })
}

export function railDerivation(say: Translator, test: RailTest): Derived {
  const found = deriveRails(test)
  if (found.fault) return found
  const conductance = say.quantity(Number(found.conductanceSPerKm.toPrecision(3)), 'S/km')
  const uncertainty = say.number(found.uncertainty * 100, 1)
  const phase = say.number(found.leakagePhaseDeg, 0)
  return outcome(say, found.railOhmPerKm, 'Ω/km', {
    remarks: [
      say.t('fieldWork.derive.conductance', { conductance }),
      say.t('fieldWork.derive.uncertainty', { size: METER_ERROR.size * 100, phase: METER_ERROR.phaseDeg, uncertainty }),
    ],
    warnings: found.warnings.map((warning) => say.t(`fieldWork.derive.warning.${warning}`, { phase })),
    source: say.t('fieldWork.derive.source.rails', {
      open: printMeter(say, test.open),
      shorted: printMeter(say, test.shorted),
      length: say.quantity(test.lengthM, 'm'),
    }),
  })
}

/** The set with the figure and its source, which keeps any warning. Whoever confirmed the set has not seen either. */
export function withDerived(
  set: EquipmentSet,
  field: EquipmentField,
  { ohm, source, warnings }: Derivation,
  remark?: string,
): EquipmentSet {
  const words = [remark ? `${source} – ${remark}` : source, ...warnings].join('. ')
  const changed = withOrigin(withFigureSource(withFigure(set, field, ohm), field, words), field, 'measured')
  return set.confirmed ? { ...changed, confirmed: false } : changed
}
