import type { EquipmentSet } from '../../../calc/project/equipment'
import { tellingDecimals } from '../../checks/figures'
import type { Translator } from '../../messages/translator'

/** A relay's voltage, with enough decimals to be read on the right side of both its thresholds. */
export function relayVoltsWords(say: Translator, volts: number, { pickUpV, dropAwayV }: EquipmentSet): string {
  const decimals = Math.max(2, tellingDecimals(volts, '>=', pickUpV)[0], tellingDecimals(volts, '<=', dropAwayV)[0])
  return say.quantity(volts, 'V', volts < 1 ? 2 : decimals)
}
