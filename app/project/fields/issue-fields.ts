import type { Issue, StatedCircuit, StatedPlace } from '../../../calc/project/issue'
import { flag, group, id, items, km, named, number, required, text, texts } from './shape'

/** A record of what was printed is never refused for its size. */
const figure = number('', { min: -Number.MAX_VALUE, max: Number.MAX_VALUE })

const STATED_CIRCUIT = group<StatedCircuit>({
  id,
  track: text,
  from: km,
  to: km,
  lengthM: figure,
  feedCableM: figure,
  receiverCableM: figure,
  bond: text,
  substationBond: flag,
  feedTapV: figure,
  ratios: items(figure),
  branchEnds: named(km),
  verdict: text,
  otherData: text,
})

export const ISSUE = group<Issue>({
  rev: text,
  date: text,
  verdict: text,
  circuits: { ...items(STATED_CIRCUIT), ...required },
  places: items(group<StatedPlace>({ list: id, name: id, at: { ...km, ...required }, otherData: text })),
  otherData: texts,
})
