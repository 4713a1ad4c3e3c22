import { markWord } from '../../../app/checks/words'
import type { Results } from '../../../app/drawing/line/circuits'
import type { Bar } from '../../../app/drawing/line/layout'
import type { Target } from '../../../app/drawing/line/target'
import { guessWords } from '../../../app/drawing/tracks/arrangement'
import type { Translator } from '../../../app/messages/translator'
import { kmPointAt, lengthMmOf } from '../../../calc/project/distance'
import type { Project } from '../../../calc/project/project'

/** A circuit on one line, for a tooltip and for a screen reader. */
export function describeBar({ index, id }: Bar, project: Project, results: Results, say: Translator): string {
  const circuit = project.circuits[index]
  const result = results[index]?.id === id ? results[index] : undefined
  if (!circuit) return ''
  const { from, to, track } = circuit
  const lengthMm = lengthMmOf(circuit)
  const parts = [
    id,
    result ? markWord(say, result.verdict) : say.t('window.status.pending'),
    track,
    from && to && `${say.km(from)} – ${say.km(to)}`,
    lengthMm && say.quantity(lengthMm / 1000, 'm'),
    result?.bond,
  ]
  return parts.filter(Boolean).join(' · ')
}

export function describeTarget(target: Target, project: Project, results: Results, say: Translator): string {
  if (target.kind === 'signal') {
    const { id, atMm, aspect } = target.signal
    const verdict = target.verdict && markWord(say, target.verdict)
    return [`${say.t('drawing.signal')} ${id}`, say.km(kmPointAt(atMm)), aspect?.label, verdict]
      .filter(Boolean)
      .join(' · ')
  }
  if (target.kind === 'remark') return target.words
  if (target.kind === 'guess') return guessWords(say, target.guess)
  if (target.kind === 'fitting') {
    const { kind, name, atMm } = target.fitting
    const words = `${say.t(`drawing.${kind}`)} ${name}`.trim()
    return kind === 'unplaced' ? words : `${words} · ${say.km(kmPointAt(Math.round(atMm / 1000) * 1000))}`
  }
  const [first, ...others] = target.bars
  if (first && others.length === 0) return describeBar(first, project, results, say)
  return say.t('diagram.crowd', { count: target.bars.length })
}
