import { BOND_TYPES, CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { choiceNamed } from '../../project/cells/choice'
import { hasMarks, standing, unstruck } from '../../project/cells/marks'
import { textOf, type Cell } from '../sheet'

// What a cell looks like, before anything is asked of it. This tells circuits from the words around them.

const LONGEST_NAME = 24
const HEADING =
  /^(?:binari[oi]|bin|tratt[ao]|stazione|staz|piena linea|linea|bivio|lotto|fase|sezione|tab|tabella|allegato|km|pk|dal?|tracks?|line|station|section|table|from)(?!\p{L})/iu
const IMPRINT = /^(?:data|date|rev|revisione|revision|foglio|sheet|pag|pagina|page|scala|anno)(?!\p{L})/iu
const SIGNATURE =
  /^(?:(?:il|la|the) |l['’])?(?:redatt|verificat|approvat|controllat|autorizzat|progettist|firm[ae]|timbro|ing\.|drawn|drafted|checked|approved|sign(?:ed|ature)|designer)/i
const LEGEND = /^(?:legenda|legend|key|not[ae]s?|n\.? ?b|abbreviazioni|simboli)(?!\p{L})/iu

export function seenText(cell: Cell): string {
  const text = textOf(cell)
  return hasMarks(text) ? unstruck(standing(text)) : text
}

export const kindIn = (text: string): string | undefined =>
  text.length < LONGEST_NAME ? choiceNamed(CIRCUIT_KINDS, text) : undefined

/** The first words of a legend, or of the signatures. */
export const opensFooter = (text: string): boolean => LEGEND.test(text) || SIGNATURE.test(text) || IMPRINT.test(text)

/** The date, revision or page of the document, which may have a number beside it. */
export const isImprint = (text: string): boolean => IMPRINT.test(text)

/** The words that head a section, or that stand under a table. */
export const isCaption = (text: string): boolean => HEADING.test(text) || opensFooter(text)

function isDate(cell: Cell): boolean {
  return typeof cell === 'object' ? cell.type === 'date' : /^\d+([/.-])\d+\1\d{2}(?:\d\d)?$/.test(seenText(cell))
}

/** A number or a kilometric point, sound or not. A date or a sentence is neither. */
export function isFigure(cell: Cell): boolean {
  if (typeof cell === 'object') return cell.type !== 'date'
  const text = seenText(cell)
  return /^(?:km|pk)?\W*\d/i.test(text) && !isDate(cell) && !/\p{L}{2} \p{L}+ \p{L}/u.test(text)
}

/** Short and with a digit, as nearly every circuit's name is. */
export function isNameLike(text: string): boolean {
  if (text.length > LONGEST_NAME || !/\d/.test(text) || text.split(' ').length > 3 || isCaption(text) || isDate(text))
    return false
  return /^\d+$/.test(text) || choiceNamed(BOND_TYPES, text) === undefined
}

/** Whether a piece of text is itself a row of cells: a name and then a kind or figures, as in `103;linea;2400`. */
export function isRunTogether(text: string, delimiter: string | RegExp = /[;|\s]+|,(?!\d)|(?<!\d),/): boolean {
  const parts = text.split(delimiter).map((part) => part.trim())
  const [name = '', ...rest] = parts.filter((part) => part !== '' && !/^c\.?d\.?b\.?$/i.test(part))
  const figures = rest.filter(isFigure).length
  if (!isNameLike(name) || figures === 0) return false
  return rest.slice(0, 3).some((part, at) => kindIn(part) && isFigure(rest[at + 1])) || figures * 2 > rest.length + 1
}

/** Names that look the same are the same, whichever space or hyphen was typed. */
export function lookOf(name: string): string {
  return /^[!-~]*$/.test(name)
    ? name
    : name
        .normalize()
        .replace(/\s+/g, ' ')
        .replace(/[\u2010-\u2013\u2212]/g, '-')
}

/** `12+350`, which nothing but a kilometric point looks like. */
export const isKmLike = (cell: Cell): boolean => /^(?:km|pk)?\W*\d+ ?\+ ?\d{3}(?:[.,]\d+)?$/i.test(seenText(cell))
