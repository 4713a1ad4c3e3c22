import { Command, CommanderError, Option } from 'commander'
import { languageOf, LANGUAGES } from '../messages/entry'
import type { Language, MessageKey, Translator } from '../messages/translator'
import { InputError } from '../project/problems/problem'
import { VERSION } from '../version'
import { Refusal, UNREADABLE, type Call, type CommandSpec, type ExitStatus } from './command'
import { COMMANDS } from './commands'
import { choiceOption } from './options'
import { Terminal, type Streams } from './terminal'

const USAGE_ERRORS: Record<string, MessageKey> = {
  'commander.unknownCommand': 'cli.error.unknownCommand',
  'commander.unknownOption': 'cli.error.unknownOption',
  'commander.missingArgument': 'cli.error.missingArgument',
  'commander.missingMandatoryOptionValue': 'cli.error.missingOption',
  'commander.optionMissingArgument': 'cli.error.missingValue',
  'commander.excessArguments': 'cli.error.excessArguments',
}

function systemLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env
  return languageOf(LC_ALL || LC_MESSAGES || LANG || new Intl.DateTimeFormat().resolvedOptions().locale)
}

/** Found before the arguments are parsed, because help and usage errors are in that language too. */
function languageIn(args: string[]): Language {
  const typed = args.map((arg, index) => (args[index - 1] === '--lang' ? arg : /^--lang=(.*)/.exec(arg)?.[1]))
  return LANGUAGES.find((language) => typed.includes(language)) ?? systemLanguage()
}

/** Gives a bare option its value, which commander would otherwise take from a file name that follows it. */
function withBareOptionsFilled(args: string[]): string[] {
  const options = COMMANDS.flatMap((spec) => spec.options ?? []).filter(({ alone }) => alone !== undefined)
  return args.map((arg, index) => {
    const option = options.find(({ flags }) => flags.startsWith(`${arg} [`))
    const hasValue = option?.flags
      .slice(arg.length + 2, -1)
      .split('|')
      .includes(args[index + 1] ?? '')
    return option && !hasValue ? `${arg}=${option.alone}` : arg
  })
}

/** `say` is there only when help may be printed: no other run waits for the words to load. */
function programOf(
  streams: Streams,
  say: Translator | null,
  call: (spec: CommandSpec, command: Command) => Promise<void>,
): Command {
  const about = (key: MessageKey): string => say?.t(key) ?? ''
  const program = new Command('binario')
    .description(about('cli.about'))
    .option('--lang <it|en>', about('cli.lang'))
    .version(VERSION, '-V, --version', about('cli.version'))
    .helpOption('-h, --help', about('cli.help'))
    .helpCommand('help [command]', about('cli.help'))
    .addHelpText('afterAll', `\n${about('cli.exitStatus')}`)
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => say?.lookUp(`cli.heading.${title.replace(':', '')}`) ?? title,
    })
    .configureOutput({ writeOut: streams.out, writeErr: streams.err, outputError: () => undefined })
    .exitOverride()
  for (const spec of COMMANDS) {
    const command = program.command(spec.name).description(about(spec.about))
    for (const file of spec.files ?? [])
      command.argument(`<${file}>`, say?.lookUp(`cli.file.${file}`) ?? about('cli.file'))
    for (const { flags, about: key, required = false, repeats } of spec.options ?? []) {
      const option = new Option(flags, about(key)).makeOptionMandatory(required)
      command.addOption(repeats ? option.argParser((value, before?: string[]) => [...(before ?? []), value]) : option)
    }
    command.action(() => call(spec, command))
  }
  return program
}

async function statusAfter(error: unknown, terminal: Terminal): Promise<ExitStatus> {
  if (error instanceof CommanderError) {
    const cause = USAGE_ERRORS[error.code]
    const text = /'(.*?)'/.exec(error.message)?.[1] ?? ''
    if (cause) await terminal.complain('binario', [{ cause, terms: { text } }])
    return error.exitCode === 0 ? 0 : UNREADABLE
  }
  const reason = error instanceof Error ? error.message : String(error)
  await terminal.complain(
    error instanceof Refusal ? error.about : 'binario',
    error instanceof InputError ? error.problems : [{ cause: 'cli.error.unexpected', terms: { reason } }],
  )
  return UNREADABLE
}

/** Runs one command line, and gives its exit status. It never throws. */
export async function run(args: string[], streams: Streams): Promise<ExitStatus> {
  const terminal = new Terminal(streams, () => languageIn(args))
  const names = (arg: string): boolean => COMMANDS.some(({ name }) => name === arg)
  const mayHelp = !args.some(names) || args.some((arg) => ['-h', '--help', 'help'].includes(arg))
  let status: ExitStatus = 0
  try {
    const program = programOf(streams, mayHelp ? await terminal.translator() : null, async (spec, command) => {
      const call: Call = { files: command.args, options: command.optsWithGlobals(), terminal }
      choiceOption(call, 'lang', LANGUAGES)
      status = await (await spec.load()).run(call)
    })
    await program.parseAsync(withBareOptionsFilled(args), { from: 'user' })
    return status
  } catch (error) {
    return statusAfter(error, terminal)
  }
}
