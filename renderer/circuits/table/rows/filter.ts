import type { Circuit } from '../../../../calc/project/circuit'
import { nameKey, trackKey } from '../../../../calc/project/names'
import type { Verdict } from '../../../../calc/rules/verdict'
import type { CircuitResult } from '../../../../calc/verify'

/** An empty part lets every circuit through. */
export interface Filter {
  search: string
  verdict: Verdict | 'warn' | ''
  /** As `namesIn` keys them. */
  track: string
  station: string
}

export const NO_FILTER: Filter = { search: '', verdict: '', track: '', station: '' }

export const SEARCH_BOX_ID = 'circuit-search'

export function isFiltering({ search, verdict, track, station }: Filter): boolean {
  return search.trim() + verdict + track + station !== ''
}

function searchable(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
}

export interface CircuitFacts {
  resultOf(circuit: Circuit): CircuitResult | undefined
  textOf(circuit: Circuit): string
}

/** A search wants each of its words somewhere in the row, in any case and with any accent. */
export function matcher(filter: Filter, { resultOf, textOf }: CircuitFacts): (circuit: Circuit) => boolean {
  const words = searchable(filter.search).match(/\S+/g) ?? []
  return (circuit) => {
    if (filter.track !== '' && trackKey(circuit.track) !== filter.track) return false
    if (filter.station !== '' && nameKey(circuit.station ?? '') !== filter.station) return false
    if (filter.verdict !== '') {
      const result = resultOf(circuit)
      if (filter.verdict === 'warn' ? !result?.warnings : result?.verdict !== filter.verdict) return false
    }
    if (words.length === 0) return true
    const text = searchable(textOf(circuit))
    return words.every((word) => text.includes(word))
  }
}
