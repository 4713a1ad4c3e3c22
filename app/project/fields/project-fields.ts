import { DIRECTIONS } from '../../../calc/project/block'
import { BRANCH_ENDS, CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { FORMAT, type Project, type UsualCables } from '../../../calc/project/project'
import type { ImportNote, Source, SourceColumn, SourceSheet } from '../../../calc/project/source'
import type { Revision, SignOff, TitleBlock } from '../../../calc/project/title-block'
import { LIST_SHAPES } from '../lists'
import { TRACTION } from '../lists/power'
import { FEEDER } from './block-fields'
import { CIRCUIT } from './circuit-fields'
import { EQUIPMENT } from './equipment-fields'
import { ISSUE } from './issue-fields'
import { RANGES } from './ranges'
import { choice, flag, group, items, named, number, required, text, texts } from './shape'

const signOff = group<SignOff>({ name: text, date: text })

export const TITLE_BLOCK = group<TitleBlock>({
  client: text,
  work: text,
  designer: text,
  code: group<Required<TitleBlock>['code']>({
    commessa: text,
    lotto: text,
    fase: text,
    ente: text,
    tipoDoc: text,
    opera: text,
    progr: text,
    rev: text,
  }),
  logo: { type: 'logo' },
  revisions: items(
    group<Revision>({
      rev: text,
      description: text,
      drafted: signOff,
      checked: signOff,
      approved: signOff,
      authorised: signOff,
    }),
  ),
})

export const USUAL_CABLES = group<UsualCables>({
  feedCableM: CIRCUIT.members.feedCableM,
  receiverCableM: CIRCUIT.members.receiverCableM,
})

export const SOURCE_COLUMN = group<SourceColumn>({ title: text, field: text, unit: text, chosen: flag })

const ordinal = number('', { min: 1, max: Number.MAX_SAFE_INTEGER, whole: true })

const SOURCE = group<Source>({
  name: text,
  sheet: text,
  sheets: items(text),
  sheetChosen: flag,
  headerRow: ordinal,
  decimal: choice(['comma', 'point']),
  kind: choice(CIRCUIT_KINDS),
  end: choice(BRANCH_ENDS),
  directions: named(choice(DIRECTIONS)),
  columns: items(SOURCE_COLUMN),
  otherSheets: items(
    group<SourceSheet>({
      file: text,
      sheet: text,
      list: text,
      chosen: flag,
      headerRow: ordinal,
      columns: items(SOURCE_COLUMN),
    }),
  ),
})

const IMPORT_NOTE = group<ImportNote>({
  file: text,
  sheet: text,
  row: ordinal,
  column: text,
  field: text,
  cause: { ...text, ...required },
  count: ordinal,
  terms: texts,
})

export const PROJECT = group<Project>({
  format: { type: 'exactly', value: FORMAT, ...required },
  title: text,
  titleBlock: TITLE_BLOCK,
  catenaryMm2: CIRCUIT.members.catenaryMm2,
  targetMargin: number('', RANGES.targetMargin),
  usualCables: USUAL_CABLES,
  reasons: texts,
  equipment: named(EQUIPMENT),
  feeder: FEEDER,
  traction: TRACTION,
  ...LIST_SHAPES,
  source: SOURCE,
  importNotes: items(IMPORT_NOTE),
  issues: items(ISSUE),
  circuits: { ...items(CIRCUIT), ...required },
})
