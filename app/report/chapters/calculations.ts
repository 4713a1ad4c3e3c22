import type { Check } from '../../../calc/rules/check'
import type { Step } from '../../../calc/working/step'
import { subjectWords } from '../../checks/words'
import { stepWords } from '../../checks/working'
import { foreword, heading, introduction, smallPrint, table, type Block, type Text } from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { bySubject, capitalised, doubtsOf } from '../checks-table'
import { isInLegend, symbolSpans, workingBlocks } from '../working'

/** Gathers the symbols of the figures given in the working that is printed, to list them after it. */
export class Symbols {
  private readonly steps = new Map<string, Step>()

  note({ working = [] }: Check): void {
    for (const step of working) if (isInLegend(step)) this.steps.set(step.symbol, step)
  }

  *legend({ say }: ReportContext): Iterable<Block> {
    const entries = [...this.steps.values()]
      .sort((a, b) => a.symbol.localeCompare(b.symbol, 'en'))
      .map((step): Text[] => {
        const { symbol, meaning } = stepWords(say, step)
        return [symbolSpans(symbol), step.unit === '' ? meaning : `${meaning} (${step.unit})`]
      })
    if (entries.length === 0) return
    const half = Math.ceil(entries.length / 2)
    const rows = entries.slice(0, half).map((entry, index) => [...entry, ...(entries[half + index] ?? ['', ''])])
    yield heading(say.t('report.symbols.title'))
    yield table([{ share: 1 }, { share: 7 }, { share: 1 }, { share: 7 }], rows, { compact: true })
    yield smallPrint(say.t('report.symbols.notation'))
  }
}

/** Up to so many circuits, all the working takes few enough pages to be printed. */
const FEW_CIRCUITS = 10

/** Every check that is not met, and for each rule the one that comes closest to its limit. */
function worthWorking(checks: readonly Check[]): Check[] {
  const tightest = new Map<string, Check>()
  for (const check of checks) {
    if (check.margin !== null && check.margin < (tightest.get(check.rule)?.margin ?? Infinity)) {
      tightest.set(check.rule, check)
    }
  }
  return checks.filter(
    (check) => check.status === 'fail' || check.status === 'warn' || tightest.get(check.rule) === check,
  )
}

function* subjectBlocks(
  context: ReportContext,
  symbols: Symbols,
  group: Check[],
  reported?: ReportedCircuit,
): Iterable<Block> {
  const { say } = context
  const worked = context.workings.of(group)
  if (!worked[0]) return
  yield heading(capitalised(subjectWords(say, worked[0])))
  const doubts = doubtsOf(say, worked)
  if (doubts) yield foreword(doubts)
  for (const check of worked) {
    symbols.note(check)
    yield* workingBlocks(say, check, reported?.result)
  }
}

/** The working of everything but circuits, which a detailed report prints whole. */
export function* otherWorking(context: ReportContext, symbols: Symbols): Iterable<Block> {
  for (const group of bySubject(context.checks.filter(({ subjectKind }) => subjectKind !== 'circuit'))) {
    yield* subjectBlocks(context, symbols, group)
  }
}

export const calculations: Chapter = {
  id: 'working',
  title: 'report.calculations.title',
  optional: true,
  effort: 4,
  *blocks(context) {
    const { say, circuits, circuitsById, checks } = context
    if (checks.every(({ value }) => value === null)) return
    const symbols = new Symbols()
    const all = circuits.length <= FEW_CIRCUITS
    yield introduction(say.t(all ? 'report.calculations.all' : 'report.calculations.which'))
    yield introduction(say.t('report.calculations.how'))
    for (const group of context.counting(bySubject(all ? checks : worthWorking(checks)))) {
      const reported = group[0].subjectKind === 'circuit' ? circuitsById.get(group[0].subject) : undefined
      yield* subjectBlocks(context, symbols, group, reported)
    }
    yield* symbols.legend(context)
  },
}
