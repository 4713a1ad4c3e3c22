import type { Approach, Aspect, Run, SectionState, Train } from '../../../calc/block'
import { placeSignal } from '../../../calc/layout/signals'
import type { Signal } from '../../../calc/project/block'
import type { Project } from '../../../calc/project/project'
import { kmPointMm, toMm, type Extent, type KmPoint } from '../../../calc/project/distance'
import type { Annotation, Lamp } from '../../drawing/line/annotation'
import type { Translator } from '../../messages/translator'
import { approachWords, sectionWords } from './words'

/** The circular does not name the aspect for a diverging route, so no lamp is lit for it. */
export const LAMPS: Record<Aspect, Lamp[]> = {
  red: ['red'],
  diverging: [],
  yellow: ['yellow'],
  yellowGreen: ['yellow', 'green'],
  flashingYellow: ['yellow'],
  green: ['green'],
}

function extentBetween(one: KmPoint, other: KmPoint): Extent {
  const [oneMm, otherMm] = [kmPointMm(one), kmPointMm(other)]
  return { lowMm: Math.min(oneMm, otherMm), highMm: Math.max(oneMm, otherMm) }
}

/** Each signal lit, and each section's code under its track. */
export function sequenceAnnotations(say: Translator, track: string, states: readonly SectionState[]): Annotation[] {
  return states.flatMap((state): Annotation[] => {
    const { signal, aspect, code, from, to } = state
    const words = sectionWords(say, state)
    return [
      { kind: 'aspect', signal, lamps: LAMPS[aspect], flashing: aspect === 'flashingYellow', label: words.aspect },
      {
        kind: 'span',
        track,
        ...extentBetween(from, to),
        label: code === null ? words.code : say.number(code),
        tone: code === null ? 'muted' : 'accent',
      },
    ]
  })
}

export function approachAnnotation(say: Translator, approach: Approach): Annotation {
  const { signal, track, from, to } = approach
  const label = say.t('block.approach.label', { signal, reach: approachWords(say, approach).reach })
  return { kind: 'span', track, ...extentBetween(from, to), label, tone: 'muted', lane: 1 }
}

/** The stretch that shows an approach's whole sequence, from its first signal to the end of its last section. */
export function approachExtent({ sequence, from, to }: Approach): Extent {
  return extentBetween(sequence[0]?.at ?? from, sequence.at(-1)?.to ?? to)
}

/** Shows which joint Binario takes as a signal's. */
export function jointAnnotations(say: Translator, project: Project, signal: Signal): Annotation[] {
  const atMm = placeSignal(project, signal)?.jointMm
  if (atMm === undefined) return []
  return [{ kind: 'joint', track: signal.track, atMm, label: say.t('block.signal.joint', { id: signal.id }) }]
}

/** A train's head, and under the track its length, when it has one. */
export function trainAnnotations(say: Translator, { trackName: track, direction }: Run, train: Train): Annotation[] {
  const atMm = kmPointMm(train.at)
  const head: Annotation = { kind: 'train', track, direction, atMm }
  if (train.lengthM === undefined) return [head]
  const lowMm = direction === 'rising' ? atMm - toMm(train.lengthM) : atMm
  const label = say.t('block.trains.label', { length: say.quantity(train.lengthM, 'm') })
  return [head, { kind: 'span', track, lowMm, highMm: lowMm + toMm(train.lengthM), label, tone: 'muted', lane: 1 }]
}
