import { ruleWords } from '../../checks/rules'
import type { Call, ExitStatus } from '../command'

export async function run({ options, terminal }: Call): Promise<ExitStatus> {
  const say = await terminal.translator()
  const rules = ruleWords(say)
  if (options.json) terminal.printJson(rules)
  else {
    terminal.print(
      rules.flatMap(({ id, clause, title, text, readings }) => [
        `${id}  ${title}  [${clause}]`,
        `    ${text}`,
        ...readings.map((interpretation) => `    ${say.t('cli.reading')}: ${interpretation}`),
        '',
      ]),
    )
  }
  return 0
}
