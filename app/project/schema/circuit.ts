import * as z from 'zod/mini'
import { BOND_TYPES, CIRCUIT_KINDS, type Circuit } from '../../../calc/project/circuit'
import { RANGES } from '../fields/ranges'
import { date, fields, flag, id, kmPoint, optional, text, within } from './values'

const currentA = optional(within(RANGES.currentA))

export const circuitSchema = fields({
  id,
  kind: z.enum(CIRCUIT_KINDS),
  track: optional(text),
  station: optional(text),
  from: optional(kmPoint),
  to: optional(kmPoint),
  lengthM: optional(within(RANGES.lengthM)),
  speedKmh: optional(within(RANGES.speedKmh)),
  permanentOccupation: optional(flag),
  installation: optional(z.enum(['new', 'adapted'])),
  substationDistanceM: optional(within(RANGES.distanceM)),
  catenaryMm2: optional(within(RANGES.catenaryMm2)),
  bond: optional(z.enum(BOND_TYPES)),
  unbalanceA: currentA,
  railCurrentA: optional(fields({ threeMinutes: currentA, twentyMinutes: currentA, permanent: currentA })),
  equipment: optional(text),
  feedTapV: optional(within(RANGES.settingV)),
  receiverRatio: optional(within(RANGES.ratio)),
  feedCableM: optional(within(RANGES.cableM)),
  receiverCableM: optional(within(RANGES.cableM)),
  substationBondAtM: optional(z.nullable(within(RANGES.cableM))),
  reversible: optional(flag),
  coding: optional(z.enum(['coded', 'fixed'])),
  stretch: optional(text),
  supply: optional(text),
  receiverIn: optional(z.enum(['station', 'lineside'])),
  measured: optional(
    fields({
      date: optional(date),
      supplyV: optional(within(RANGES.voltageV)),
      relayV: optional(within(RANGES.voltageV)),
      limitShuntOhm: optional(within(RANGES.resistanceOhm)),
      axleCurrentA: currentA,
      codeOnMs: optional(within(RANGES.durationMs)),
      codeOffMs: optional(within(RANGES.durationMs)),
      frequencyHz: optional(within(RANGES.frequencyHz)),
      distortionPercent: optional(within(RANGES.percent)),
    }),
  ),
  unread: optional(z.record(text, text)),
}) satisfies z.ZodMiniType<Circuit>
