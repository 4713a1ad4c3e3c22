import type { CrossingGroup, CrossingScheme } from '../project/single-track'

// Circ. 351/1984, "Ripetizioni ed allarmi, organi di manipolazione e registrazioni".

/** Points a) to d): the control centre, the two stations, the relay room, the lineside hut. */
export type CrossingPlace = 'centre' | 'stations' | 'relayRoom' | 'hut'

const PROVISIONS = [
  { place: 'centre', id: 'openIndication' },
  { place: 'centre', id: 'supplyAlarm', only: 'V308' },
  { place: 'centre', id: 'arrow' },
  { place: 'stations', id: 'consentIndication' },
  { place: 'stations', id: 'releaseLever' },
  { place: 'stations', id: 'leverIndication' },
  { place: 'relayRoom', id: 'maintenancePanel', only: 'V303' },
  { place: 'relayRoom', id: 'recording' },
  { place: 'hut', id: 'maintenancePanel', only: 'V308' },
] as const satisfies readonly { place: CrossingPlace; id: string; only?: CrossingScheme }[]

export interface Provision {
  place: CrossingPlace
  id: (typeof PROVISIONS)[number]['id']
}

/** The indications and controls that a scheme needs at each place. */
export function provisionsOf(scheme: CrossingScheme): Provision[] {
  return PROVISIONS.filter((each) => !('only' in each) || each.only === scheme).map(({ place, id }) => ({ place, id }))
}

/** Such as `PL 130/2`: system 1, of 3 crossings, then always 0, at station point 2. Null unless each is one digit. */
export function panelName({ systemNumber, crossings, stationPoint }: CrossingGroup): string | null {
  const name = `PL ${systemNumber}${crossings.length}0/${stationPoint}`
  return /^PL [1-9]{2}0\/[1-9]$/.test(name) ? name : null
}
