import { blockFindings } from '../../calc/block'
import { fieldReadings } from '../../calc/field-work/measurements'
import { notChecked } from '../../calc/not-checked'
import { reasonsGiven } from '../../calc/questions/settle'
import type { Project } from '../../calc/project/project'
import type { Check, Note } from '../../calc/rules/check'
import type { Verdict } from '../../calc/rules/verdict'
import { singleTrackFindings } from '../../calc/single-track'
import { survey } from '../../calc/survey'
import { verifyInto, type ResultSink } from '../../calc/verify'
import type { WorkOut } from '../../calc/working/step'
import { JsonBytes, labelOf, opening } from './json-bytes'

function sameItems<T>(
  a: readonly T[] | undefined,
  b: readonly T[] | undefined,
  same: (a: T, b: T) => boolean,
): boolean {
  if (!a || !b || a.length !== b.length) return a === b
  for (let index = 0; index < a.length; index++) if (!same(a[index] as T, b[index] as T)) return false
  return true
}

const hasTerms = ({ terms }: Note): boolean => terms !== undefined
const sameNote = (a: Note, b: Note): boolean => a.code === b.code && hasTerms(a) === hasTerms(b)

/** Whether two checks of one rule differ only in subject, value, margin and the terms of their notes. */
function alike(a: Check, b: Check): boolean {
  return (
    a.status === b.status &&
    a.limit === b.limit &&
    a.aspect === b.aspect &&
    a.operator === b.operator &&
    a.unit === b.unit &&
    a.subjectKind === b.subjectKind &&
    sameItems(a.provisionalBecause, b.provisionalBecause, Object.is) &&
    sameItems(a.missing, b.missing, Object.is) &&
    sameItems(a.notes, b.notes, sameNote)
  )
}

const RECENT_FORMS = 8
const [VALUE, MARGIN] = [labelOf('value'), labelOf('margin')]

/** Most of a check's text is the same as in others of its rule, and is made once for them all. */
class CheckWriter {
  private readonly forms = new Map<string, { check: Check; bytes: Uint8Array }[]>()

  write(json: JsonBytes, check: Check): void {
    const { subject, value, margin, other, notes, questions } = check
    json.bytes(this.formOf(check)).value(subject).bytes(VALUE).value(value).bytes(MARGIN).value(margin)
    if (other !== undefined) json.ascii(',"other":').value(other)
    if (notes?.some(hasTerms)) json.ascii(',"notes":').value(notes)
    if (questions) json.ascii(',"questions":').value(questions)
    json.ascii('}')
  }

  private formOf(check: Check): Uint8Array {
    let known = this.forms.get(check.rule)
    if (!known) this.forms.set(check.rule, (known = []))
    for (const form of known) if (alike(form.check, check)) return form.bytes
    const { subject, value, margin, other, notes, questions, state, ...common } = check
    const bytes = opening(notes?.some(hasTerms) ? common : { ...common, notes }, 'subject')
    if (known.unshift({ check, bytes }) > RECENT_FORMS) known.pop()
    return bytes
  }
}

/**
 * Verifies a project straight into the text of `check --json`, in pieces. A check has its worst state and its working
 * only when `workOut` is given.
 */
export function resultJson(project: Project, workOut?: WorkOut): { verdict: Verdict; pieces: Uint8Array[] } {
  const [circuits, checks, writer] = [new JsonBytes(), new JsonBytes(), new CheckWriter()]
  let [beforeCircuit, beforeCheck] = ['', '']
  const sink: ResultSink = {
    result(result) {
      circuits.ascii(beforeCircuit).record(result)
      beforeCircuit = ','
    },
    checks(more) {
      for (const check of more) {
        checks.ascii(beforeCheck)
        beforeCheck = ','
        if (workOut) checks.value(check)
        else writer.write(checks, check)
      }
    },
  }
  const line = survey(project)
  const { verdict, counts } = verifyInto(line, sink, workOut)
  const reasons = reasonsGiven(project)
  const derived = {
    notChecked: notChecked(line),
    reasons: reasons.length > 0 ? reasons : undefined,
    block: blockFindings(project),
    singleTrack: singleTrackFindings(project),
    fieldReadings: fieldReadings(project),
  }
  const head = new JsonBytes()
    .bytes(opening({ verdict, counts, title: project.title, importNotes: project.importNotes, ...derived }))
    .ascii(',"circuits":[')
  return {
    verdict,
    pieces: [head, circuits.ascii('],"checks":['), checks.ascii(']}\n')].flatMap((part) => part.pieces()),
  }
}
