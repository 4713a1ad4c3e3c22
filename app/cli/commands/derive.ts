import { deriveImpedance, deriveRails, type MeterReading } from '../../../calc/field-work/derive'
import type { Quantity } from '../../project/cells/number'
import {
  impedanceDerivation,
  METERS,
  railDerivation,
  TESTED_LENGTH,
  type Derived,
} from '../../studies/field-work/derivation'
import type { MessageKey } from '../../messages/translator'
import { Refusal, type Call, type ExitStatus } from '../command'
import { given, numberOption } from '../options'

const figure = (call: Call, name: string, quantity: Quantity): number => given(name, numberOption(call, name, quantity))

function measurement(call: Call, volts: string, amperes: string, phase: string): MeterReading {
  return {
    volts: figure(call, volts, METERS.volts),
    amperes: figure(call, amperes, METERS.amperes),
    phaseDeg: figure(call, phase, METERS.phaseDeg),
  }
}

async function print({ options, terminal }: Call, name: MessageKey, words: Derived, json: object): Promise<ExitStatus> {
  if (words.fault) throw new Refusal('binario', [{ cause: `fieldWork.derive.fault.${words.fault}` }])
  const say = await terminal.translator()
  if (options.json) terminal.printJson(json)
  else terminal.print([`${say.t(name)}: ${words.figure}`, ...words.remarks, ...words.warnings])
  return 0
}

export async function runImpedance(call: Call): Promise<ExitStatus> {
  const read = measurement(call, 'volts', 'amperes', 'phase')
  const words = impedanceDerivation(await call.terminal.translator(), read)
  return print(call, 'fieldWork.derive.impedance', words, deriveImpedance(read))
}

export async function runRails(call: Call): Promise<ExitStatus> {
  const test = {
    lengthM: figure(call, 'length', TESTED_LENGTH),
    open: measurement(call, 'openVolts', 'openAmperes', 'openPhase'),
    shorted: measurement(call, 'shortVolts', 'shortAmperes', 'shortPhase'),
  }
  return print(call, 'field.railOhmPerKm', railDerivation(await call.terminal.translator(), test), deriveRails(test))
}
