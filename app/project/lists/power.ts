import { LINE_V, type Cabinet, type FeederRun, type Traction, type Traffic } from '../../../calc/project/power'
import type { Field } from '../fields/field'
import { RANGES } from '../fields/ranges'
import { fieldsOf, flag, group, id, km, number, text } from '../fields/shape'
import { list } from './list'

// A zero is let into the file, so that the work can be saved. The checks then say where it is.

const currentA = { ...number('A', RANGES.currentA), drawnAtV: LINE_V }

export const TRACTION = group<Traction>({
  substationOhm: number('Ω', { min: 0, max: 1000 }),
  railOhmPerKm: number('Ω/km', RANGES.ohmPerKm),
  unbalancePercent: number('%', RANGES.percent),
  source: text,
  confirmed: flag,
})

/** Paths from the project. */
export const TRACTION_FIELDS: readonly Field[] = fieldsOf(TRACTION, 'traction.')

export const TRAFFIC = list(
  group<Traffic>({
    track: text,
    peakA: currentA,
    meanA: currentA,
    speedKmh: number('km/h', { ...RANGES.speedKmh, min: 0 }),
    headwayMin: number('min', { min: 0, max: 10_000 }),
  }),
  {
    key: 'traffic',
    identity: ['track'],
    subjectKind: 'traffic',
    sheetTitles: ['treni', 'circolazione', 'modello di esercizio', 'trains'],
    needs: ['peakA', 'headwayMin'],
    columns: {
      track: { like: 'track' },
      peakA: { titles: ['corrente massima', 'corrente max', 'corrente di spunto', 'i max', 'imax', 'picco', 'peak'] },
      meanA: { titles: ['corrente media', 'corrente media quadratica', 'i eff', 'i media', 'i rms', 'mean current'] },
      speedKmh: { titles: ['velocità media', 'velocità commerciale'], like: 'speedKmh' },
      headwayMin: { titles: ['cadenzamento', 'cadenza', 'intervallo', 'intertempo'] },
    },
  },
)

export const CABINETS = list(group<Cabinet>({ id, at: km, otherLoadVa: number('VA', { min: 0, max: 1e6 }) }), {
  key: 'cabinets',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'cabinet',
  sheetTitles: ['armadi', 'garitte e armadi', 'armadi di linea', 'shelter'],
  needs: ['id', 'at'],
  columns: {
    id: { label: 'power.cabinet', titles: ['armadio', 'shelter', 'nome', 'sigla', 'id'] },
    otherLoadVa: { titles: ['altre utenze', 'carichi ausiliari', 'ausiliari', 'other load'] },
  },
})

export const FEEDER_RUNS = list(
  group<FeederRun>({
    id,
    from: km,
    to: km,
    sectionMm2: number('mm²', { min: 0, max: 1000 }),
    phases: number('', { min: 1, max: 3, whole: true }),
    eitherEnd: flag,
  }),
  {
    key: 'feederRuns',
    identity: ['id'],
    uniqueIds: true,
    subjectKind: 'feederRun',
    sheetTitles: ['dorsale', 'dorsali', 'dorsale 1000 v', 'cavi di alimentazione', 'feeder'],
    needs: ['id', 'from', 'to', 'sectionMm2'],
    columns: {
      id: { label: 'power.run', titles: ['dorsale', 'tratta', 'nome', 'sigla', 'id'] },
      from: { label: 'power.run.from', titles: ['origine', 'partenza'], like: 'from' },
      to: { like: 'to' },
      sectionMm2: { titles: ['sez', 'sezione cavo', 'sez cavo', 'cable section'] },
      phases: { titles: ['n fasi', 'numero fasi'] },
      eitherEnd: { titles: ['bilaterale', 'alimentazione bilaterale', 'controalimentazione', 'controalimentabile'] },
    },
  },
)
