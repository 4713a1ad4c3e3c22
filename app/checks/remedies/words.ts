import { CLEAR_OF_POINTS_M } from '../../../calc/design/clearance'
import { tapsTyped } from '../../../calc/studies/setting'
import { MAX_FURTHER_RECEIVERS } from '../../../calc/project/branches'
import type { Circuit } from '../../../calc/project/circuit'
import { extentOf, lengthMmOf } from '../../../calc/project/distance'
import type { Advice, Change, CrossBondMove, Obstacle, Verified } from '../../../calc/remedies/remedy'
import type { Check } from '../../../calc/rules/check'
import { isElectrical } from '../../../calc/rules/track-circuits/electrical'
import { printMargin } from '../figures'
import { ruleTitle } from '../rules'
import { waysWords } from '../variation'
import { checkWords, markWord, subjectWords } from '../words'
import { lighterWords } from '../../studies/power/traction'
import { idList } from '../../studies/design/id-list'
import { railBroken } from '../../../calc/rules/track-circuits/broken-rail'
import { comesFromVisits } from '../../../calc/rules/visits'
import { printRatios } from '../../studies/design/ratios'
import type { Translator } from '../../messages/translator'

export interface RemedyWords {
  /** What to do, in a sentence. */
  action: string
  /** What else it changes or calls for. */
  notes: string[]
  /** The recomputed verdict, and whether it rests on provisional data. */
  outcome: string
}

export interface AdviceWords {
  /** In the order of the advice's own. */
  remedies: RemedyWords[]
  /** Why there is no remedy, or no simpler one. */
  obstacles: string[]
  /** Leads from those to the remedies. Null unless there are both. */
  therefore: string | null
}

const MOST_LISTED = 4

function listed(say: Translator, items: string[]): string {
  const shown = items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), '…', ...items.slice(-1)] : items
  return shown === items ? new Intl.ListFormat(say.language).format(items) : shown.join(', ')
}

const lengthOf = (say: Translator, circuit: Circuit): string => say.quantity((lengthMmOf(circuit) ?? 0) / 1000, 'm')
const changed = ({ before, after }: Change): Circuit => after[0] ?? before

function movedEnd(say: Translator, change: Change): { old: string; new: string } {
  const end = change.before.from === changed(change).from ? 'to' : 'from'
  return { old: say.km(change.before[end] ?? ''), new: say.km(changed(change)[end] ?? '') }
}

function tapsOf(
  say: Translator,
  { results }: Verified,
  id: string,
): { id: string; feedTapV: number; ratio: string; margin: string } {
  const result = results.find((each) => each.id === id)
  const margin = printMargin(say, result?.margin ?? null)
  return { id, feedTapV: result?.feedTapV ?? NaN, ratio: result ? printRatios(say, result) : '', margin }
}

function moveWords(say: Translator, { before, after }: CrossBondMove): string {
  if (!before) return say.t('remedy.newCrossBond', { at: say.km(after.at) })
  const name = before.name ? ` ${say.t('remedy.quoted', { title: before.name })}` : ''
  return say.t('remedy.crossBond', { name, old: say.km(before.at), new: say.km(after.at) })
}

function actionWords(say: Translator, remedy: Verified): string {
  const [change, neighbour] = remedy.changes
  if (remedy.kind === 'feeder' || !change) {
    return say.t('remedy.feeder', { id: remedy.feederRun?.id ?? '', mm2: remedy.feederRun?.sectionMm2 ?? NaN })
  }
  const { id } = change.before
  const length = lengthOf(say, changed(change))
  switch (remedy.kind) {
    case 'bond':
      return say.t('remedy.bond', { bond: changed(change).bond ?? '' })
    case 'taps':
      return say.t('remedy.taps', tapsOf(say, remedy, id))
    case 'jointTaps':
      return say.t('remedy.jointTaps', {
        settings: remedy.changes
          .map(({ before }) => say.t('remedy.setting', tapsOf(say, remedy, before.id)))
          .join('; '),
      })
    case 'signalJoint': {
      const lengths = remedy.changes.map((each) =>
        say.t('remedy.becomes', { id: each.before.id, length: lengthOf(say, changed(each)) }),
      )
      return [say.t('remedy.signalJoint', movedEnd(say, change)), ...lengths].join(' ')
    }
    case 'receiver':
      return say.t('remedy.receiver', { branch: remedy.branch ?? '' })
    case 'crossBond':
    case 'newCrossBond':
      return (remedy.crossBonds ?? []).map((move) => moveWords(say, move)).join(' ')
    case 'split': {
      const parts = change.after.map((part) => `${part.id} (${lengthOf(say, part)})`)
      return say.t('remedy.split', { number: parts.length, parts: listed(say, parts) })
    }
    case 'joint':
      return say.t('remedy.joint', { id, length, ...movedEnd(say, change) })
    case 'length': {
      if (!extentOf(change.before)) return say.t('remedy.length', { length })
      if (!neighbour) return say.t('remedy.lengthAtEnd', { length, ...movedEnd(say, change) })
      const other = { other: neighbour.before.id, otherLength: lengthOf(say, changed(neighbour)) }
      return say.t('remedy.lengthAtJoint', { length, ...other, ...movedEnd(say, change) })
    }
  }
}

function checkLine(say: Translator, check: Check): string {
  const { title, why } = checkWords(say, check)
  return `${title} (${subjectWords(say, check)}). ${why ?? ''}`.trim()
}

function splitNotes(say: Translator, change: Change): string[] {
  const { before, after } = change
  const joints = after.slice(1).flatMap(({ from }) => (from === undefined ? [] : say.km(from)))
  return [
    ...(joints.length > 0 ? [say.t('remedy.newJoints', { count: joints.length, points: listed(say, joints) })] : []),
    say.t('remedy.newCables'),
    ...(tapsTyped(before).includes(true) ? [say.t('remedy.tapsFreed')] : []),
    ...(before.branches?.length ? [say.t('remedy.branchesKept')] : []),
  ]
}

function changeNotes(say: Translator, remedy: Verified, change: Change): string[] {
  const [before, after] = [change.before, changed(change)]
  const setting = ({ feedTapV, receiverRatio, branches = [] }: Circuit): string =>
    [feedTapV, receiverRatio, ...branches.map((branch) => branch.receiverRatio)].join()
  const retapped = setting(before) !== setting(after)
  const lostMm = (lengthMmOf(before) ?? 0) - (lengthMmOf(after) ?? 0)
  const uncovers = remedy.kind === 'length' && remedy.changes.length === 1 && lostMm > 0
  return [
    ...(uncovers ? [say.t('remedy.uncovered', { length: say.quantity(lostMm / 1000, 'm') })] : []),
    ...(retapped && !['taps', 'jointTaps'].includes(remedy.kind)
      ? [say.t('remedy.alsoTaps', tapsOf(say, remedy, before.id))]
      : []),
  ]
}

function movesCable(change: Change): boolean {
  const { before } = change
  return Boolean(before.from === changed(change).from ? before.receiverCableM : before.feedCableM)
}

function awaitedNotes(say: Translator, { awaited }: Verified): string[] {
  const ids = [...new Set(awaited.filter(comesFromVisits).map(({ subject }) => subject))]
  return [
    ...ids.map((id) => say.t('remedy.measurementsStale', { id })),
    ...(awaited.some((check) => !comesFromVisits(check)) ? [say.t('remedy.newCabinets')] : []),
  ]
}

/** What a new cross bond does to the study of a broken rail, in one sentence however many circuits it touches. */
function brokenRailNote(say: Translator, worsened: readonly Check[]): string {
  const ids = idList(
    say,
    worsened.map(({ subject }) => subject),
  )
  return worsened.length > 0 ? say.t('remedy.brokenRail.worse', { ids }) : say.t('remedy.brokenRail.same')
}

export function remedyWords(say: Translator, remedy: Verified): RemedyWords {
  const { kind, changes, verdict, circuitVerdict, doubts } = remedy
  const notes = changes.flatMap((each) => (kind === 'split' ? splitNotes(say, each) : changeNotes(say, remedy, each)))
  const worsened = remedy.warnings.filter(({ rule }) => kind === 'newCrossBond' && rule === railBroken.id)
  const warnings = remedy.warnings.filter((check) => !worsened.includes(check))
  if (kind === 'newCrossBond') notes.push(brokenRailNote(say, worsened))
  if (kind === 'receiver') notes.push(say.t('remedy.receiver.note'))
  if (remedy.crossBonds) notes.push(say.t('remedy.crossBond.note'))
  if ((kind === 'length' || kind === 'signalJoint') && changes.some(movesCable)) notes.push(say.t('remedy.cableMoved'))
  notes.push(...awaitedNotes(say, remedy))
  const others = verdict === 'fail' || verdict === 'incomplete'
  const outcome = [say.t(others ? 'remedy.outcomeOthers' : 'remedy.outcome', { verdict: markWord(say, verdict) })]
  if (circuitVerdict !== verdict) outcome.push(say.t('remedy.ownOutcome', { verdict: markWord(say, circuitVerdict) }))
  if (doubts.length > 0 && circuitVerdict !== 'provisional') outcome.push(say.t('remedy.provisional'))
  return {
    action: actionWords(say, remedy),
    notes: [...notes, ...warnings.map((check) => say.t('remedy.warning', { check: checkLine(say, check) }))],
    outcome: outcome.join(' '),
  }
}

/** Which electrical requirements no pair of taps meets. */
export function conflictWords(say: Translator, rules: readonly string[]): string {
  const titles = rules.map((rule) => say.t('remedy.quoted', { title: ruleTitle(say, rule) }))
  return say.t('remedy.tapsConflict', { count: rules.length, rules: listed(say, titles) })
}

function obstacleWords(say: Translator, obstacle: Obstacle): string {
  if (obstacle.kind === 'tapsConflict') return conflictWords(say, obstacle.rules)
  if (obstacle.kind === 'limitsTooWide') return waysWords(say, obstacle.ways)
  if (obstacle.kind === 'fact')
    return say.t(`remedy.fact.${obstacle.fact}`, { id: obstacle.circuit, clearM: CLEAR_OF_POINTS_M })
  if (obstacle.kind === 'noHeavierBond' && obstacle.lighter) {
    return [say.t('remedy.noHeavierBond'), ...lighterWords(say, obstacle.lighter)].join(' ')
  }
  if (obstacle.kind !== 'blocked') return say.t(`remedy.${obstacle.kind}`, { receivers: MAX_FURTHER_RECEIVERS })
  const checks = obstacle.checks.slice(0, 2).map((check) => checkLine(say, check))
  return say.t(`remedy.blocked.${obstacle.tried === 'jointTaps' ? 'taps' : obstacle.tried}`, {
    checks: checks.join(' '),
  })
}

/** Advice in words, the same for the window and the report. */
export function adviceWords(say: Translator, { remedies, obstacles }: Advice): AdviceWords {
  const byHand = remedies.length + obstacles.length === 0 ? [say.t('remedy.byHand')] : []
  return {
    remedies: remedies.map((remedy) => remedyWords(say, remedy)),
    obstacles: [...obstacles.map((obstacle) => obstacleWords(say, obstacle)), ...byHand],
    therefore:
      remedies.some(({ kind }) => kind !== 'newCrossBond') && obstacles.length > 0 ? say.t('remedy.therefore') : null,
  }
}

/** Notes that say which taps would help, or that none would. */
const SAID_BY_ADVICE = /^(noPairPasses|breakTaps\d|leastSection|noSectionPasses)$/

/** A check for a view that shows its advice too, which says more exactly what must change. */
export function withoutAdvisedNotes(check: Check): Check {
  return check.notes ? { ...check, notes: check.notes.filter(({ code }) => !SAID_BY_ADVICE.test(code)) } : check
}

/** The same, where only some checks may have their advice. */
export function besideAdvice(check: Check, advice: readonly Advice[]): Check {
  const isAlike = (other: Check): boolean => other.rule === check.rule || (isElectrical(other) && isElectrical(check))
  return advice.some(({ checks }) => checks.some(isAlike)) ? withoutAdvisedNotes(check) : check
}
