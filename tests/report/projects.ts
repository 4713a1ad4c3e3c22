import { readFileSync } from 'node:fs'
import type { Circuit } from '../../calc/project/circuit'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'

/** Reference case E1, on confirmed equipment: tap 13 V, ratio 12, 0.376508 Ω, 28.465531 V and 3.02144 A. */
export const FIRM: Circuit = {
  id: 'A1',
  kind: 'line',
  lengthM: 1350,
  substationDistanceM: 8000,
  feedCableM: 0,
  receiverCableM: 0,
  equipment: 'tested',
}

/** 0.45 × 160 km/h asks for 72 m. */
export const TOO_SHORT: Circuit = { ...FIRM, id: 'S2', kind: 'station', lengthM: 60, speedKmh: 160 }

export function projectOf(circuits: Circuit[], more: Partial<Project> = {}): Project {
  const equipment = { tested: { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test values', confirmed: true } }
  return { format: 1, title: 'Alfa – Beta', catenaryMm2: 440, equipment, circuits, ...more }
}

export const many = (count: number, like: Circuit = FIRM): Circuit[] =>
  Array.from({ length: count }, (_, index) => ({ ...like, id: `C${1000 + index}` }))

export const logo = (name: string) => {
  const bytes = readFileSync(new URL(`../fixtures/logos/${name}`, import.meta.url))
  return `data:image/${name.endsWith('png') ? 'png' : 'jpeg'};base64,${bytes.toString('base64')}`
}
