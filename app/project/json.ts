import { printParseErrorCode, visit } from 'jsonc-parser'
import type { MessageKey } from '../messages/translator'
import { CIRCUIT_FIELDS } from './fields/circuit-fields'
import { PROJECT } from './fields/project-fields'
import type { Shape } from './fields/shape'
import { LIMITS } from './problems/limits'
import { InputError, type Location, type Problem } from './problems/problem'
import { cutShort, MOST_PROBLEMS } from './consistency'

/** Far more than the largest project needs, and few enough to parse within a laptop's memory. */
const MAX_VALUES = 5_000_000

/** Parsing takes minutes and gigabytes on millions of keys that follow no pattern. Up to here it is quick on any. */
const MAX_STRAY_KEYS = 3 * LIMITS.circuits

const [QUOTE, BACKSLASH, COLON, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\:,[]{}'].map(
  (character) => character.charCodeAt(0),
)

const located = (line: number, character: number): Location => ({ line: line + 1, character: character + 1 })

function locationOf(text: string, offset: number): Location {
  let [line, lineStart] = [0, 0]
  for (let at = 0; at < offset; at++) {
    if (text[at] !== '\n' && (text[at] !== '\r' || text[at + 1] === '\n')) continue
    line++
    lineStart = at + 1
  }
  return located(line, offset - lineStart)
}

/** No list or object may have more members than a project may have circuits. */
function tooManyMembers(text: string, start: number): InputError {
  const terms = { limit: LIMITS.circuits }
  if (/"circuits"\s*:\s*$/.test(text.slice(Math.max(0, start - 64), start))) {
    return new InputError([{ cause: 'file.tooManyCircuits', terms }])
  }
  return new InputError([{ cause: 'value.longList', terms, at: locationOf(text, start) }])
}

function closingQuote(text: string, opening: number): number {
  let at = opening + 1
  for (; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++
  return at
}

/** Counts the keys written in the text, and refuses what is too deep or too large before anything is built from it. */
function survey(text: string): number {
  const [starts, commas] = [new Int32Array(LIMITS.jsonDepth + 1), new Int32Array(LIMITS.jsonDepth + 1)]
  let keys = 0
  let values = 0
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = closingQuote(text, at)
    else if (code === COLON) keys++
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--
    else if (code === COMMA && depth > 0) {
      values++
      if ((commas[depth] = (commas[depth] ?? 0) + 1) >= LIMITS.circuits) throw tooManyMembers(text, starts[depth] ?? 0)
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > LIMITS.jsonDepth) {
        throw new InputError([{ cause: 'json.tooDeep', terms: { limit: LIMITS.jsonDepth }, at: locationOf(text, at) }])
      }
      values++
      starts[depth] = at
      commas[depth] = 0
    }
  }
  if (values > MAX_VALUES) throw new InputError([{ cause: 'json.tooManyValues', terms: { limit: MAX_VALUES } }])
  return keys
}

/** Refuses a text with too many keys that a project has no place for, and names the first. */
function refuseIfManyStray(text: string): void {
  const paths = new Set(CIRCUIT_FIELDS.map(({ path }) => path))
  const open: (Shape | undefined)[] = []
  let next: Shape | undefined = PROJECT
  let [start, end, firstAt, strays] = [0, 0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    const within = open[open.length - 1]
    if (code === QUOTE) at = end = closingQuote(text, (start = at))
    else if (code === OPEN_LIST || code === OPEN_OBJECT) open.push(within?.type === 'items' ? within.of : next)
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) open.pop()
    else if (code === COLON) {
      const key = text.slice(start + 1, end)
      const isMember = within?.type === 'group' && Object.hasOwn(within.members, key)
      next = isMember ? within.members[key] : within?.type === 'named' ? within.of : undefined
      if (isMember || (next?.type === 'text' && paths.has(key))) continue
      firstAt ||= start
      if (++strays <= MAX_STRAY_KEYS) continue
      const terms = { limit: MAX_STRAY_KEYS, text: text.slice(firstAt + 1, closingQuote(text, firstAt)) }
      throw new InputError([{ cause: 'json.tooManyStrayKeys', terms, at: locationOf(text, firstAt) }])
    }
  }
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  let keys = 0
  if (Array.isArray(value)) for (const item of value) keys += countKeys(item)
  else for (const key in value) keys += 1 + countKeys((value as Record<string, unknown>)[key])
  return keys
}

const SYNTAX_CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, MessageKey>> = {
  InvalidCharacter: 'json.controlCharacter',
  InvalidEscapeCharacter: 'json.backslash',
  InvalidUnicode: 'json.backslash',
  InvalidCommentToken: 'json.comment',
  UnexpectedEndOfString: 'json.openText',
}

/** Only the first syntax error is told: those after it mostly follow from it. */
function syntaxError(text: string): InputError {
  const nul = text.indexOf('\0')
  if (nul >= 0) return new InputError([{ cause: 'json.nul', at: locationOf(text, nul) }])
  try {
    visit(
      text,
      {
        onError(error, offset, length, line, character) {
          const terms = { text: text.slice(offset, offset + length) }
          const isCutShort = offset >= text.trimEnd().length
          const cause = isCutShort ? 'json.cutShort' : (SYNTAX_CAUSES[printParseErrorCode(error)] ?? 'json.syntax')
          throw new InputError([{ cause, terms, at: located(line, character) }])
        },
      },
      { disallowComments: true },
    )
  } catch (error) {
    if (error instanceof InputError) return error
  }
  return new InputError([{ cause: 'file.notAProject' }])
}

function repeatedKeys(text: string): Problem[] {
  const problems: Problem[] = []
  const open: Set<string>[] = []
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line, character) {
      const seen = open.at(-1)
      if (seen?.has(key))
        problems.push({ cause: 'json.repeatedKey', terms: { text: key }, at: located(line, character) })
      if (problems.length > MOST_PROBLEMS) throw new InputError(cutShort(problems))
      seen?.add(key)
    },
  })
  return problems
}

/**
 * `JSON.parse` is quick, but cannot say where an error lies and lets the last of two equal keys win unseen. So it
 * reads the text, and a slower parser is called only to place what is wrong.
 */
export function parseJson(text: string): { value: unknown; problems: Problem[] } {
  if (text.trim() === '') throw new InputError([{ cause: 'file.empty' }])
  const keys = survey(text)
  if (keys > MAX_STRAY_KEYS) refuseIfManyStray(text)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw syntaxError(text)
  }
  return { value, problems: countKeys(value) === keys ? [] : repeatedKeys(text) }
}
