import type { Obstacle } from '../../../calc/design/plan/obstacle'
import { planJoints } from '../../../calc/design/plan/plan'
import { ID_STEP, type CircuitTemplate, type Stretch } from '../../../calc/design/plan/stretch'
import { DIRECTIONS, type Signal } from '../../../calc/project/block'
import { CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { kmPointMm } from '../../../calc/project/distance'
import { equipmentNamed, ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { idsFrom } from '../../../calc/project/ids'
import { FORMAT, type Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import { checkWords, subjectWords } from '../../checks/words'
import { onlyConfirmedSet } from '../../project/equipment/sets'
import { obstacleWords, planListing, planSummary, replacedWords, thinMarginWords } from '../../studies/design/plan'
import { RANGES } from '../../project/fields/ranges'
import type { Translator } from '../../messages/translator'
import { writeProject } from '../../project/write'
import { exitStatusOf, Refusal, UNREADABLE, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'
import { listingLines, paragraphs } from '../listing'
import { choiceOption, given, kmPointsOption, numberOption, textOption, textsOption } from '../options'
import { verificationLines } from '../verification'

/** A signal belongs to a named track, so one is made up for a stretch that has signals and names none. */
const DEFAULT_TRACK = '1'
/** These lie in what was typed, not in the line. */
const MISTAKES: Obstacle['code'][] = ['noLength', 'tooLong', 'jointOutside']

function nameOption(call: Call, name: string): string | undefined {
  return textOption(call, name)?.trim() || undefined
}

function stretchOf(call: Call): Stretch {
  const cable = { unit: 'm', ...RANGES.cableM }
  const circuit: CircuitTemplate = {
    kind: given('kind', choiceOption(call, 'kind', CIRCUIT_KINDS)),
    track: nameOption(call, 'track') ?? (call.options.signal ? DEFAULT_TRACK : undefined),
    station: nameOption(call, 'station'),
    speedKmh: numberOption(call, 'speed', { unit: 'km/h', ...RANGES.speedKmh }),
    equipment: nameOption(call, 'equipment'),
    feedCableM: numberOption(call, 'feedCable', cable),
    receiverCableM: numberOption(call, 'receiverCable', cable),
  }
  return {
    from: given('from', kmPointsOption(call, 'from')[0]),
    to: given('to', kmPointsOption(call, 'to')[0]),
    joints: kmPointsOption(call, 'joint'),
    firstId: nameOption(call, 'firstId'),
    idStep: numberOption(call, 'step', { unit: '', ...ID_STEP }),
    circuit,
  }
}

/** `12+300`, or `12+300:falling`. */
function signalsOf(call: Call, { from, to, circuit }: Stretch, known: Signal[]): Signal[] {
  const ids = idsFrom('S1', new Set(known.map(({ id }) => id)))
  return textsOption(call, 'signal').map((text) => {
    const [place, ...way] = text.split(':')
    const part = (signal: string | undefined): Call => ({ ...call, options: { signal } })
    const direction = choiceOption(part(way.length > 0 ? way.join(':') : undefined), 'signal', DIRECTIONS)
    return {
      id: ids.next().value,
      track: circuit.track,
      at: kmPointsOption(part(place), 'signal')[0],
      direction: direction ?? (kmPointMm(to) < kmPointMm(from) ? 'falling' : 'rising'),
    }
  })
}

/** That of `--project`, or an empty one, with what the other options add to it. */
async function projectOf(call: Call, stretch: Stretch): Promise<Project> {
  const file = textOption(call, 'project')
  const base: Project = file === undefined ? { format: FORMAT, circuits: [] } : await openInput(call, file)
  // Without its name the plan would lie beside the project's tracks, and replace none of their circuits.
  if (base.circuits.some(({ track }) => track)) given('track', nameOption(call, 'track'))
  const known = base.substations ?? []
  const more = kmPointsOption(call, 'substation').filter((at) => !known.some((place) => place.at === at))
  const substations = [...known, ...more.map((at) => ({ at }))]
  const signals = [...(base.signals ?? []), ...signalsOf(call, stretch, base.signals ?? [])]
  const catenaryMm2 = numberOption(call, 'catenary', { unit: 'mm²', ...RANGES.catenaryMm2 }) ?? base.catenaryMm2
  const { equipment: text = ILLUSTRATIVE_KEY } = stretch.circuit
  if (!equipmentNamed(base.equipment, text)) {
    const choices = [...new Set([...Object.keys(base.equipment ?? {}), ILLUSTRATIVE_KEY])].join(', ')
    throw new Refusal('--equipment', [{ cause: 'design.cli.unknownEquipment', terms: { text, choices } }])
  }
  return {
    ...base,
    catenaryMm2: given('catenary', catenaryMm2),
    substations: substations.length > 0 ? substations : undefined,
    signals: signals.length > 0 ? signals : undefined,
  }
}

function obstacleLines(say: Translator, obstacle: Obstacle): string[] {
  const causes = obstacle.checks.map((check) => {
    const { title, why, doubts } = checkWords(say, check)
    return `    ${subjectWords(say, check)}, ${title} [${check.rule}]: ${[why, doubts].filter(Boolean).join(' ')}`
  })
  return [obstacleWords(say, obstacle), ...causes]
}

export async function run(call: Call): Promise<ExitStatus> {
  const { terminal } = call
  if (!/\.binario$/i.test(outputFile(call))) {
    throw new Refusal('--output', [{ cause: 'cli.error.extension', terms: { choices: '.binario' } }])
  }
  const stretch = stretchOf(call)
  const project = await projectOf(call, stretch)
  const { plan, obstacles } = planJoints(project, { ...stretch, usualEquipment: onlyConfirmedSet(project) })
  const say = await terminal.translator()
  if (!plan) {
    const mistaken = obstacles.some(({ code }) => MISTAKES.includes(code))
    const lines = obstacles.flatMap((obstacle) => obstacleLines(say, obstacle))
    terminal.streams.err(`${paragraphs(mistaken ? lines : [say.t('design.plan.impossible'), ...lines]).join('\n')}\n`)
    return mistaken ? UNREADABLE : 1
  }
  await writeOutput(call, writeProject(plan.project), textsOption(call, 'project'))
  // The verdict is that of the file as written, with the circuits that it had before.
  const verification = verify(plan.project)
  terminal.print(
    paragraphs(
      listingLines({ ...planListing(say, plan), title: planSummary(say, plan) }),
      [replacedWords(say, plan) ?? []].flat(),
      [thinMarginWords(say, plan) ?? []].flat(),
      verificationLines(say, { ...plan.project, title: undefined }, { ...verification, circuits: [] }),
    ),
  )
  return exitStatusOf(verification.verdict)
}
