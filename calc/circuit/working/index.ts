import type { Worksheet } from '../../working/step'
import { isTree } from '../model'
import * as chain from './chain'
import { writeFeed, type Study } from './ends'
import * as tree from './tree'

export { writeHighestLoad } from './tree'

/** Plain track has a shorter working than a circuit over points. */
const formFor = ({ model }: Study): typeof chain => (isTree(model) ? tree : chain)

/** Gives the symbols of the relays' voltages on a clear track, as phasors. */
export function writeClearTrack(sheet: Worksheet, study: Study): string[] {
  return formFor(study).writeClearTrack(sheet, study)
}

export function writeRelayVoltage(sheet: Worksheet, study: Study): void {
  const phasors = writeClearTrack(sheet, study)
  const { idealPhaseDeg } = study.model.equipment
  if (idealPhaseDeg !== undefined) sheet.given('φ_id', idealPhaseDeg, '°')
  const counted = phasors.map((volts) =>
    idealPhaseDeg === undefined ? `abs(${volts})` : `abs(${volts}) * cos(arg(${volts}) - φ_id * pi / 180)`,
  )
  sheet.step('U_rel', tree.among('min', counted), 'V')
}

export function writeAxleCurrent(sheet: Worksheet, study: Study): void {
  formFor(study).writeAxleCurrent(sheet, study)
}

export function writeLimitShunt(sheet: Worksheet, study: Study): void {
  formFor(study).writeLimitShunt(sheet, study)
}

export function writeShortedFeed(sheet: Worksheet, study: Study): void {
  writeFeed(sheet, study)
  sheet.step('S_cc', 'E^2 / abs(Z_a)', 'VA')
}
