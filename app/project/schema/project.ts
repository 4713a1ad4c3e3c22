import * as z from 'zod/mini'
import { FORMAT, type Project } from '../../../calc/project/project'
import { CODE_BOXES } from '../../../calc/project/title-block'
import { RANGES } from '../fields/ranges'
import { blockParts } from './block'
import { circuitSchema } from './circuit'
import { equipmentSchema } from './equipment'
import { singleTrackParts } from './single-track'
import { fields, kmPoint, optional, text, within } from './values'

const words = optional(text)
const signOff = optional(fields({ name: words, date: words }))
const places = optional(z.array(fields({ name: words, at: kmPoint })))

const titleBlock = fields({
  client: words,
  work: words,
  designer: words,
  code: optional(fields(Object.fromEntries(CODE_BOXES.map((box) => [box, words])))),
  logo: optional(text.check(z.regex(/^data:image\/(png|jpeg);base64,/, { error: 'value.notALogo' }))),
  revisions: optional(
    z.array(
      fields({
        rev: words,
        description: words,
        drafted: signOff,
        checked: signOff,
        approved: signOff,
        authorised: signOff,
      }),
    ),
  ),
})

export const projectSchema = fields({
  format: z.literal(FORMAT),
  title: words,
  titleBlock: optional(titleBlock),
  catenaryMm2: optional(within(RANGES.catenaryMm2)),
  targetMargin: optional(within(RANGES.targetMargin)),
  substations: places,
  stations: places,
  equipment: optional(z.record(text, equipmentSchema)),
  ...blockParts,
  ...singleTrackParts,
  circuits: z.array(circuitSchema),
}) satisfies z.ZodMiniType<Project>
