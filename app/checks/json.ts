import { blockFindings } from '../../calc/block'
import { fieldReadings } from '../../calc/field-work/measurements'
import { notChecked } from '../../calc/not-checked'
import { reasonsGiven } from '../../calc/edits/settle'
import type { Project } from '../../calc/project/project'
import { isAtDesignStage } from '../../calc/project/visits-made'
import type { Check } from '../../calc/rules/check'
import type { Verdict } from '../../calc/rules/verdict'
import { singleTrackFindings } from '../../calc/single-track'
import { narrowingOf, tapless } from '../../calc/studies/narrowing'
import { survey } from '../../calc/survey'
import { verifyInto, type ResultSink } from '../../calc/verify'
import type { WorkOut } from '../../calc/working/step'

const encoder = new TextEncoder()
const ITEMS_A_PIECE = 500

/** JSON in ASCII alone, which survives any console's code page. */
function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escape)
}

/** The items of a JSON list, in pieces: those of the largest project are too long for one string. */
class ListText {
  private readonly written: Uint8Array[] = []
  private waiting: object[] = []

  add(item: object): void {
    if (this.waiting.push(item) === ITEMS_A_PIECE) this.flush()
  }

  pieces(): Uint8Array[] {
    if (this.waiting.length > 0) this.flush()
    return this.written
  }

  private flush(): void {
    this.written.push(encoder.encode((this.written.length > 0 ? ',' : '') + asciiJson(this.waiting).slice(1, -1)))
    this.waiting = []
  }
}

const withoutState = (check: Check): Check => (check.state ? { ...check, state: undefined } : check)

/**
 * Verifies a project straight into the text of `check --json`, in pieces. A check has its worst state and its working
 * only when `workOut` is given.
 */
export function resultJson(project: Project, workOut?: WorkOut): { verdict: Verdict; pieces: Uint8Array[] } {
  const [circuits, checks] = [new ListText(), new ListText()]
  const margins: { margin: number | null }[] = []
  const sink: ResultSink = {
    result(result) {
      circuits.add(result)
      margins.push({ margin: result.margin })
    },
    checks: (more) => more.forEach((check) => checks.add(workOut ? check : withoutState(check))),
  }
  const line = survey(project)
  const { verdict, counts } = verifyInto(line, sink, workOut)
  const reasons = reasonsGiven(project)
  const narrowing = narrowingOf(line, tapless(project, { circuits: margins }))
  const derived = {
    stage: isAtDesignStage(project) ? 'design' : 'field',
    notChecked: notChecked(line),
    reasons: reasons.length > 0 ? reasons : undefined,
    narrowing: narrowing.length > 0 ? narrowing : undefined,
    block: blockFindings(line),
    singleTrack: singleTrackFindings(project),
    fieldReadings: fieldReadings(line),
  }
  const head = asciiJson({ verdict, counts, title: project.title, importNotes: project.importNotes, ...derived })
  const pieces = [
    encoder.encode(`${head.slice(0, -1)},"circuits":[`),
    ...circuits.pieces(),
    encoder.encode('],"checks":['),
    ...checks.pieces(),
    encoder.encode(']}\n'),
  ]
  return { verdict, pieces }
}
