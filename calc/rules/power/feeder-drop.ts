import { COPPER_OHM_MM2_PER_KM } from '../../power/copper'
import { cabinetNamed } from '../../layout/cabinets'
import { conductorsFactor, lacksLoads, leastSectionMm2, runStudies, SOURCE, voltsAt } from './feeder-runs'
import type { RunStudy, Tap } from './feeder-runs'
import type { Cabinet } from '../../project/power'
import type { Survey } from '../../survey'
import type { Worksheet } from '../../working/step'
import { compare, incomplete, type Finding, type Note } from '../check'
import type { LineFinding, LineRule } from '../rule'
import { CONDITIONS } from '../track-circuits/requirements'

// CT 1982 II-6 bounds the supply at each point of use, and II-7-03 tests a circuit at its lowest.

function writeDrop(sheet: Worksheet, { run, voltageV = NaN }: RunStudy, tap: Tap): void {
  const terms = { run: run.id, from: run[tap.fedFrom] ?? '' }
  sheet.given('M_0', tap.momentVaKm - tap.cableKm * tap.carriedVa, 'VA·km', { code: 'momentBefore', terms })
  sheet.given('l', tap.cableKm, 'km', { code: 'feederCable' })
  sheet.given('P', tap.carriedVa, 'VA', { code: 'feederCarried' })
  sheet.step('M', 'M_0 + l * P', 'VA·km', { code: 'moment' })
  sheet.given('m', conductorsFactor(run), '', { code: 'feederPhases' })
  sheet.given('S', run.sectionMm2 ?? NaN, 'mm²', { code: 'feederSection' })
  sheet.given('U_d', voltageV, 'V', { code: 'feederVoltage' })
  sheet.step('e', `m * ${COPPER_OHM_MM2_PER_KM} * M / (S * U_d^2)`, '', { code: 'feederDrop' })
  sheet.step('U', `${SOURCE.nominalV} * (${SOURCE.share} - e)`, 'V', { code: 'cabinetVoltage' })
}

const isWhole = ({ missing, notes }: RunStudy): boolean => missing.length + notes.length === 0

function atCabinet(study: RunStudy, tap: Tap, remedy: Note): Finding {
  const { run } = study
  const volts = voltsAt(study, tap)
  const waiting = {
    ...incomplete([], '>=', tap.limitV, 'V'),
    notes: [{ code: 'runIncomplete', terms: { id: run.id } }],
  }
  if (!Number.isFinite(volts)) return waiting
  const finding: Finding = { ...compare(volts, '>=', tap.limitV, 'V'), doubts: study.doubts }
  finding.working = (sheet) => writeDrop(sheet, study, tap)
  if (finding.status === 'pass') return isWhole(study) ? finding : waiting
  if (run.phases === undefined && voltsAt({ ...study, run: { ...run, phases: 3 } }, tap) >= tap.limitV) {
    return { ...waiting, missing: ['phases'] }
  }
  return { ...finding, notes: [tap.limitV === CONDITIONS.station.lowSupplyV ? { code: 'stationOnFeeder' } : remedy] }
}

const URGENCY = ['fail', 'incomplete', 'pass']

/** Of a cabinet where two runs meet, which either may feed. */
function worse(one: Finding, other: Finding | undefined): Finding {
  if (!other) return one
  const order = URGENCY.indexOf(one.status) - URGENCY.indexOf(other.status) || Number(one.value) - Number(other.value)
  return order < 0 ? one : other
}

function examine(line: Survey): LineFinding[] {
  const studies = runStudies(line)
  if (studies.length === 0) return []
  const findings: LineFinding[] = []
  const found = new Map<Cabinet, Finding>()
  for (const study of studies) {
    const { run, missing, notes } = study
    if (!isWhole(study)) {
      findings.push({ ...incomplete(missing, '>=', null, 'V'), notes, subject: run.id, subjectKind: 'feederRun' })
    }
    const mm2 = leastSectionMm2(study)
    const remedy = {
      code: mm2 === null ? 'noSectionPasses' : lacksLoads(study) ? 'leastSectionSoFar' : 'leastSection',
      terms: { id: run.id, ...(mm2 && { mm2 }) },
    }
    for (const tap of study.worst) found.set(tap.cabinet, worse(atCabinet(study, tap, remedy), found.get(tap.cabinet)))
  }
  for (const cabinet of line.project.cabinets ?? []) {
    const { id, at } = cabinet
    const unknown = incomplete(at === undefined ? ['at'] : [], '>=', null, 'V')
    const namesake = cabinetNamed(line, id)
    let finding =
      found.get(cabinet) ??
      (at === undefined ? unknown : { ...unknown, notes: [{ code: 'cabinetOnNoRun', terms: { at } }] })
    if (namesake !== cabinet)
      finding = { ...unknown, notes: [{ code: 'cabinetTwice', terms: { id: namesake?.id ?? '' } }] }
    findings.push({ ...finding, subject: id, subjectKind: 'cabinet' })
  }
  return findings
}

export const feederDrop: LineRule = {
  id: 'feeder.drop',
  clause: 'CT 1982 II-6, II-7-03',
  terms: { lineV: CONDITIONS.line.lowSupplyV, stationV: CONDITIONS.station.lowSupplyV },
  unchecked: ({ project: { cabinets = [], feederRuns = [] } }) => [
    { missing: ['feederRuns'], subjectKind: 'cabinet', subjects: feederRuns.length > 0 ? [] : cabinets },
  ],
  examine,
}
