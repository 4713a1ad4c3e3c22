import { isAllStruck, isDitto } from '../../project/cells/marks'
import { splitQuantity } from '../../project/cells/numeral'
import { DECIMAL_MARKS } from '../../project/cells/parsed'
import { isBlank, isProse, readSeen } from '../../project/cells/read-cell'
import { isErrorText, isFilled, textOf, type Cell, type Row } from '../sheet'
import type { ReadColumn } from './columns'
import { isCaption, isFigure, isImprint, isNameLike, isRunTogether, kindIn, opensFooter, seenText } from './likeness'
import { hasUnit, matchTitle, unitIn } from './titles'
import { CIRCUIT_WORDS, type Vocabulary } from './vocabulary'

/** The rows of a table that are no items. Whatever is in doubt is an item, and so a problem if it cannot be read. */
export type Aside = 'total' | 'remark' | 'struck' | 'unused'

const TOTAL =
  /^(?:(?:sub|gran[d]? ?)?total[ei]?s?|tot|somma|sum)(?![\p{L}\d])|\s(?:total[ei]?|complessiv[ao])(?!\p{L})/iu
const STATISTIC = /^\D*(?<!\p{L})(?:medi[ao]|massim[ao]|minim[ao]|numero|n[.°]|average|longest|shortest)(?!\p{L})\D*$/iu
const AGGREGATE = /^=?\+?(?:SUM\w*|SUBTOTAL|AGGREGATE|COUNT\w*|AVERAGE|MAX|MIN)\(/
const FOOTNOTE_CALL = /^(?:\(?\*+\)?|[([]\w{1,2}[)\]]|\w\)|[¹²³⁴-⁹⁽].{0,3})$/
const ZERO = /^(?:km )?-?[0+.,]+(?: ?k?m)?$|^fals[eo]$/i

/** A name without its numbers: `CdB 101` and `CdB 7` have one stem. */
const stemOf = (name: string): string => name.toLowerCase().replace(/\d+/g, '0')

const hasWord = (text: string): boolean => /\p{L}{3}|\bkm\b/iu.test(text.replace(/circuito?|cdb|\bbis\b|\bter\b/gi, ''))
const hasFooterWords = ({ cells }: Row): boolean => cells.some((cell) => opensFooter(seenText(cell)))

function isAggregate(cell: Cell): boolean {
  return typeof cell === 'object' && AGGREGATE.test(cell.type === 'number' ? (cell.formula ?? '') : cell.shown)
}

/** With a decimal comma, and with a decimal point. */
function valuesOf(cell: Cell): number[] {
  if (typeof cell === 'object' && cell.type === 'number') return [cell.value, cell.value]
  const numeral = splitQuantity(seenText(cell))?.numeral
  return DECIMAL_MARKS.map((mark) => numeral?.[mark] ?? NaN)
}

/** A name or a letter where words were expected. */
function isStrayValue(cell: Cell): boolean {
  const text = seenText(cell)
  return /^\w{1,2}$/.test(text) || isNameLike(text)
}

/** Goes down the rows under a header, and tells which of them are no items. */
export class AsideFinder {
  private readonly id: ReadColumn | undefined
  private readonly kind: ReadColumn | undefined
  private readonly data: readonly ReadColumn[]
  private readonly items: Row[] = []
  /** Of each column, its sums down to each item. They are worked out when a row may be a total. */
  private readonly sums = new Map<ReadColumn, number[][]>()
  /** How many items lay above the last total, and above the last row of any other sort. */
  private starts = { total: 0, section: 0 }
  private knownStems: Set<string> | undefined
  private allHaveDigits: boolean | undefined
  private noneHasWords: boolean | undefined
  private last: { number: number; aside?: Aside } | undefined
  private inFooter = false

  constructor(
    private readonly rows: readonly Row[],
    columns: readonly ReadColumn[],
    private readonly words: Vocabulary,
  ) {
    this.data = columns.filter(({ field }) => !isProse(field))
    this.id = this.column(words.key)
    this.kind = this.column('kind')
  }

  /** Call it for each row in turn. */
  asideOf(row: Row): Aside | undefined {
    const aside = this.sort(row)
    if (aside === undefined) this.items.push(row)
    else if (aside === 'total') this.starts.total = this.items.length
    else if (aside === 'remark') this.starts.section = this.items.length
    this.inFooter = aside !== undefined && (this.inFooter || hasFooterWords(row))
    this.last = { number: row.number, aside }
    return aside
  }

  private column(path: string): ReadColumn | undefined {
    return this.data.find(({ field }) => field.path === path)
  }

  private ownText({ cells, inherited }: Row, column: ReadColumn | undefined): string {
    return !column || inherited?.has(column.index) ? '' : seenText(cells[column.index])
  }

  /** The stems of the names that beyond doubt are items'. */
  private get stems(): Set<string> {
    const isSure = (row: Row): boolean =>
      this.kind
        ? kindIn(this.ownText(row, this.kind)) !== undefined
        : this.words !== CIRCUIT_WORDS || isNameLike(this.ownText(row, this.id))
    const hasFigure = ({ cells }: Row): boolean =>
      this.data.some(({ field, index }) => hasUnit(field) && isFigure(cells[index]))
    if (this.knownStems) return this.knownStems
    const stems = new Set<string>()
    for (const row of this.rows) {
      const stem = stemOf(this.ownText(row, this.id))
      if (stem !== '' && !stems.has(stem) && isSure(row) && hasFigure(row)) stems.add(stem)
    }
    return (this.knownStems = stems)
  }

  private sort(row: Row): Aside | undefined {
    const { cells, inherited } = row
    const isOwn = ({ index, field }: ReadColumn): boolean =>
      !inherited?.has(index) && (typeof cells[index] === 'object' || !isBlank(field, textOf(cells[index])))
    const first = this.data.find(isOwn)
    if (!first) return 'remark'
    const isStruck = ({ index }: ReadColumn): boolean => isAllStruck(textOf(cells[index]))
    if (isStruck(first) && this.data.filter(isOwn).every(isStruck)) return 'struck'

    const name = this.ownText(row, this.id)
    const kindText = this.ownText(row, this.kind)
    const kind = kindIn(kindText)
    const isDetached = this.last !== undefined && (this.last.aside !== undefined || this.last.number < row.number - 1)
    if (kind && name !== '' && name !== '0' && !isDetached) return undefined

    const own = this.data.filter(isOwn)
    if (this.words !== CIRCUIT_WORDS && !this.inFooter && this.isPlainItem(row, own, name)) return undefined
    if (this.isUnused(row, own, name)) return 'unused'
    if (kind && name !== '') return own.length === 2 && kindIn(name.replace(/\W/g, '')) === kind ? 'remark' : undefined
    if (!kind && this.isTotal(row, own, name, kindText)) return 'total'
    const others = own.filter((column) => column !== this.id)
    const hasData = others.some(({ index, field }) => {
      const text = seenText(cells[index])
      // A unit or a title in the middle of a column would change the meaning of all below it.
      return isDitto(text) || (hasUnit(field) && (isFigure(cells[index]) || unitIn(text) || matchTitle(text)?.unit))
    })
    if (own.some(({ index }) => isRunTogether(seenText(cells[index])))) return undefined
    if (name === '') {
      const isHeading =
        !hasData && others.every(({ index }) => !isStrayValue(cells[index])) && (!kind || own.length === 1)
      return isHeading ? 'remark' : undefined
    }
    // The `1` of `1 | measured on site` has the stem of any circuit that is named by a number.
    if (this.inFooter && !hasData && /^\d\.?$/.test(name)) return 'remark'
    const isRemark = hasData
      ? (isImprint(name) && others.length === 1) || FOOTNOTE_CALL.test(name) || (this.inFooter && this.isNoName(name))
      : this.isWords(name, others.length === 0, isDetached, row)
    return isRemark && !this.stems.has(stemOf(name)) ? 'remark' : undefined
  }

  /** Other lists have no kind to tell their rows by, and their names are often words: `SSE Alfa`, or `Scala`. */
  private isPlainItem({ cells, spans, computed }: Row, own: readonly ReadColumn[], name: string): boolean {
    if (TOTAL.test(name) || FOOTNOTE_CALL.test(name) || spans?.has(own[0]?.index ?? -1)) return false
    const isValue = ({ field, index }: ReadColumn): boolean =>
      field.type !== 'text' && !computed?.has(index) && !readSeen(field, textOf(cells[index])).problem
    if (own.some((column) => isValue(column) && (name !== '' || column.field.type === 'km')))
      return !opensFooter(name) || /\+/.test(cells.map(textOf).join())
    // `SSE Gamma` alone is a substation that lacks its kilometre. `Segnali dispari` is a heading.
    return (
      this.words.nounsIn(name).includes(0) &&
      this.rows.some(
        (other) => other.cells.some(isFigure) && this.words.nounsIn(this.ownText(other, this.id)).includes(0),
      )
    )
  }

  private get namesHaveDigits(): boolean {
    return (this.allHaveDigits ??= this.stems.size > 0 && [...this.stems].every((stem) => stem.includes('0')))
  }

  /** Whether the sheet's names are all codes without a word, so that `Blocco 3` among them is a heading. */
  private get namesAreBare(): boolean {
    return (this.noneHasWords ??= this.stems.size > 0 && ![...this.stems].some(hasWord))
  }

  private isNoName(name: string): boolean {
    return name !== '' && !/\d/.test(name) && this.namesHaveDigits
  }

  /** What stands in the column of names, on a row with no figure. A lone `103` is a circuit whose data is missing. */
  private isWords(name: string, isAlone: boolean, isDetached: boolean, row: Row): boolean {
    const [first = '', ...more] = name.split(' ')
    if (this.inFooter || FOOTNOTE_CALL.test(name) || (isDetached && hasFooterWords(row))) return true
    if (/\d\d/.test(first) && this.stems.has(stemOf(first))) return false
    if (/^[#*(]|^\W+$|[:=]/.test(name) || more.length >= 3) return true
    if (isAlone && hasWord(name) && (row.spans || (more.length > 0 && (!/\d/.test(name) || this.namesAreBare))))
      return true
    if (!isAlone && !isDetached && this.stems.size === 0) return false
    return isCaption(name) || (this.isNoName(name) && (isDetached || name.length > 2))
  }

  /** Formulas that were filled down past the last circuit, and give no name and no length. */
  private isUnused({ cells, computed }: Row, own: readonly ReadColumn[], name: string): boolean {
    const isNothing = (cell: Cell): boolean => ZERO.test(textOf(cell)) || isErrorText(textOf(cell))
    if (name !== '' && !(name === '0' && own.length > 1 && own.every(({ index }) => isNothing(cells[index]))))
      return false
    if (!own.every(({ index }) => (computed?.has(index) && !isAggregate(cells[index])) || isNothing(cells[index])))
      return false
    const [from, to, length] = ['from', 'to', 'lengthM'].map((path) => cells[this.column(path)?.index ?? -1])
    const ends = [from, to].filter((cell) => isFilled(cell) && !isNothing(cell)).map(textOf)
    return ends.length > 0 ? new Set(ends).size === 1 : !valuesOf(length).some((value) => value > 0)
  }

  private isTotal(row: Row, own: readonly ReadColumn[], name: string, kindText: string): boolean {
    const { cells, inherited } = row
    const label = seenText(cells.find((cell, at) => typeof cell === 'string' && isFilled(cell) && !inherited?.has(at)))
    const isNamed = name !== '' && !isAggregate(cells[this.id?.index ?? -1])
    if (isNamed && /\d/.test(name) && this.stems.has(stemOf(name))) return false
    // A circuit may be called “Tot 1”, but then it has a kind.
    const isLabel = (TOTAL.test(label) && !isNameLike(label)) || (STATISTIC.test(label) && this.isNoName(label))
    if (isLabel && (!isNamed || label === name)) return kindText === label || !/\p{L}/u.test(kindText)
    const figures = own.filter(({ field, index }) => field.path !== this.words.key && isFigure(cells[index]))
    if (figures.length === 0 || (isNamed && (!this.kind || (isNameLike(name) && !TOTAL.test(name)) || name.length < 4)))
      return false
    return figures.every((column) => isAggregate(cells[column.index]) || this.isSum(row, column))
  }

  private isSum({ cells }: Row, column: ReadColumn): boolean {
    if (!/^lengthM$|CableM$|^points$/.test(column.field.path)) return false
    const sums = this.sums.get(column) ?? [[0, 0]]
    this.sums.set(column, sums)
    for (const circuit of this.items.slice(sums.length - 1)) {
      sums.push(valuesOf(circuit.cells[column.index]).map((value, mark) => (sums.at(-1)?.[mark] ?? 0) + (value || 0)))
    }
    return valuesOf(cells[column.index]).some((value, mark) =>
      [0, this.starts.total, this.starts.section].some((start) => {
        const sum = (sums.at(-1)?.[mark] ?? 0) - (sums[start]?.[mark] ?? 0)
        return Math.abs(sum - value) <= 1e-4 * value
      }),
    )
  }
}
