import type { Language, MessageKey, Terms, Translator } from '../messages/translator'
import { withoutControls } from '../project/problems/controls'
import type { Problem } from '../project/problems/problem'

export interface Streams {
  out(text: string | Uint8Array): void
  err(text: string): void
  /** Someone is watching standard error, so a line may be rewritten in place. */
  interactive(): boolean
}

/** Results go to standard output and messages to standard error. The words load only if something needs them. */
export class Terminal {
  constructor(
    readonly streams: Streams,
    private readonly chosenLanguage: () => Language,
  ) {}

  get language(): Language {
    return this.chosenLanguage()
  }

  async translator(): Promise<Translator> {
    return (await import('../messages/translator')).translator(this.language)
  }

  print(lines: readonly string[]): void {
    this.streams.out(`${lines.join('\n')}\n`)
  }

  printJson(value: unknown): void {
    this.streams.out(`${JSON.stringify(value, null, 2)}\n`)
  }

  async tell(key: MessageKey, terms?: Terms): Promise<void> {
    this.streams.err(`${(await this.translator()).t(key, terms)}\n`)
  }

  /** One line for each, after the name of what they concern: a file, or an option. */
  async complain(about: string, problems: readonly Problem[], kind: 'error' | 'note' = 'error'): Promise<void> {
    if (problems.length === 0) return
    const [say, { describeProblem }, { briefNotes }] = await Promise.all([
      this.translator(),
      import('../project/problems/describe'),
      import('../project/problems/brief-notes'),
    ])
    const prefix = kind === 'note' ? `${about}: ${say.t('cli.note')}` : about
    this.streams.err(
      briefNotes(problems)
        .map((problem) => `${oneLine(`${prefix}: ${describeProblem(say, problem)}`)}\n`)
        .join(''),
    )
  }
}

/** A user's text with nothing in it that a terminal would obey. */
export function oneLine(text: string): string {
  return withoutControls(text.replace(/\u00a0/g, ' '))
}
