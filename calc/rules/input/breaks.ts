import type { Distance } from '../../project/along'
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
