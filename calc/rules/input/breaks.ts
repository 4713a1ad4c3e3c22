import type { Distance } from '../../layout/along'
import type { Extent } from '../../project/distance'
import type { Finds, Worksheet } from '../../working/step'
import type { Note } from '../check'

/** Says which breaks in the kilometres a distance counts. */
export function breakNotes({ crossed }: Distance): Note[] {
  return crossed.flatMap(({ circuit, addedMm, placeAssumed, rounded }) => {
    if (rounded || addedMm === 0) return []
    const terms = { circuit: circuit.id, byM: Math.abs(addedMm) / 1000 }
    return [
      { code: addedMm > 0 ? 'breakAdds' : 'breakTakes', terms },
      ...(placeAssumed ? [{ code: 'breakPlaceAssumed' }] : []),
    ]
  })
}

/** The working of a distance along the track, from its `formula` in kilometric points that the sheet already has. */
export function writeAlong(sheet: Worksheet, symbol: string, formula: string, distance: Distance, finds?: Finds): void {
  const addedMm = distance.mm - distance.byKilometresMm
  if (addedMm !== 0) sheet.given('d_salti', addedMm / 1000, 'm')
  sheet.step(symbol, addedMm === 0 ? formula : `${formula} + d_salti`, 'm', finds)
}

/** The same between two points that the sheet does not have yet. */
export function writeSpan(
  sheet: Worksheet,
  symbol: string,
  { lowMm, highMm }: Extent,
  distance: Distance,
  finds: Finds,
): void {
  sheet.given('p_min', lowMm / 1000, 'm')
  sheet.given('p_max', highMm / 1000, 'm')
  writeAlong(sheet, symbol, 'p_max - p_min', distance, finds)
}
