import type { Verdict } from '../../calc/rules/verdict'
import type { MessageKey } from '../messages/translator'
import { InputError, type Problem } from '../project/problems/problem'
import type { Terminal } from './terminal'

export type ExitStatus = 0 | 1 | 2

export const UNREADABLE = 2

export function exitStatusOf(verdict: Verdict): ExitStatus {
  return verdict === 'pass' || verdict === 'provisional' ? 0 : 1
}

export interface OptionSpec {
  /** In commander's form, such as `-o, --output <file>`. */
  flags: string
  about: MessageKey
  required?: boolean
  /** Its values gather in a list. */
  repeats?: boolean
  /** What it means with no value. Its `flags` then list the values that it takes, as in `[summary|full]`. */
  alone?: string
}

/** What was typed. An option goes by its long name in camel case, and is read through `options.ts`. */
export interface Call {
  files: string[]
  options: Record<string, string | string[] | boolean | undefined>
  terminal: Terminal
}

export interface CommandSpec {
  name: string
  about: MessageKey
  /** The names of its arguments, each a project, a spreadsheet or a report. */
  files?: string[]
  options?: OptionSpec[]
  /** Only the command that is called is loaded. */
  load(): Promise<{ run(call: Call): Promise<ExitStatus> }>
}

/** Problems with one file or option, which its name introduces. */
export class Refusal extends InputError {
  constructor(
    readonly about: string,
    problems: Problem[],
  ) {
    super(problems)
  }
}

/** Names the file that an `InputError` from `work` is about. */
export async function concerning<T>(file: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof InputError && !(error instanceof Refusal) ? new Refusal(file, error.problems) : error
  }
}

export const JSON_OPTION: OptionSpec = { flags: '--json', about: 'cli.json' }
export const OUTPUT_OPTION: OptionSpec = { flags: '-o, --output <file>', about: 'cli.output', required: true }

/** How to read a spreadsheet's cells. */
export const SHEET_OPTIONS: OptionSpec[] = [
  { flags: '--decimal <comma|point>', about: 'cli.decimal' },
  { flags: '--sheet <name>', about: 'cli.sheet' },
  { flags: '--list <sheet=list>', about: 'sheet.cli.list', repeats: true },
  { flags: '--branch-end <end>', about: 'sheet.cli.branchEnd' },
  { flags: '--direction <word=direction>', about: 'sheet.cli.direction', repeats: true },
]

/** For every command whose argument may be a spreadsheet. */
export const SPREADSHEET_OPTIONS: OptionSpec[] = [
  { flags: '--catenary <mm2>', about: 'cli.catenary' },
  { flags: '--substation <km>', about: 'cli.substation', repeats: true },
  ...SHEET_OPTIONS,
]
