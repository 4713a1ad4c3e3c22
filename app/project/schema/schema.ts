import * as z from 'zod/mini'
import { KM_POINT, type KmPoint } from '../../../calc/project/distance'
import { readKmPoint } from '../cells/km-point'
import type { Range } from '../fields/field'
import { RANGES } from '../fields/ranges'
import type { Member } from '../fields/shape'
import { LIMITS } from '../problems/limits'

// A custom check's `error` is the key of its message.

const within = ({ min, max }: Range): z.ZodMiniNumber<number> => z.number().check(z.gte(min), z.lte(max))

/** An object that refuses unknown fields. The error lists the known ones, so that the nearest can be named. */
function strict<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const known = Object.keys(shape).join(' ')
  return z.strictObject(shape, { error: ({ code }) => (code === 'unrecognized_keys' ? known : undefined) })
}

/** A file edited by hand may write a point in any form that a spreadsheet may. In memory it is always `12+345.6`. */
const kmPoint = z.pipe(
  z.union([z.string(), z.number()], { error: 'value.notAKmPoint' }),
  z.transform((written, { issues }): KmPoint => {
    if (typeof written === 'string' && KM_POINT.test(written)) return written
    const { value } = readKmPoint(written)
    if (value === undefined) issues.push({ code: 'custom', message: 'value.notAKmPoint', input: written })
    return value ?? ''
  }),
)

const impedance = strict({ r: within(RANGES.resistanceOhm), x: within(RANGES.reactanceOhm) })
const nonZeroImpedance = impedance.check(z.refine(({ r, x }) => r !== 0 || x !== 0, { error: 'value.zeroImpedance' }))

function build(shape: Member): z.ZodMiniType {
  switch (shape.type) {
    case 'text':
      return shape.required ? z.string().check(z.regex(/\S/, { error: 'value.blank' })) : z.string()
    case 'km':
      return kmPoint
    case 'flag':
      return z.boolean()
    case 'date':
      return z.iso.date({ error: 'value.notADate' })
    case 'choice':
      return z.enum(shape.choices)
    case 'number':
      return shape.whole ? within(shape).check(z.multipleOf(1, { error: 'value.notWhole' })) : within(shape)
    case 'impedance':
      return shape.mayBeZero ? impedance : nonZeroImpedance
    case 'list':
      return z.array(within(shape)).check(z.minLength(1), z.maxLength(LIMITS.taps))
    case 'logo':
      return z.string().check(z.regex(/^data:image\/(png|jpeg);base64,/, { error: 'value.notALogo' }))
    case 'exactly':
      return z.literal(shape.value)
    case 'items':
      return z.array(schemaOf(shape.of))
    case 'named':
      return z.record(z.string(), schemaOf(shape.of))
    case 'group':
      return strict(
        Object.fromEntries(
          Object.entries(shape.members).map(([key, member]) => [
            key,
            member.required ? schemaOf(member) : z.optional(schemaOf(member)),
          ]),
        ),
      )
  }
}

const built = new WeakMap<Member, z.ZodMiniType>()

/** The zod schema of a declared shape. */
export function schemaOf(shape: Member): z.ZodMiniType {
  let schema = built.get(shape)
  if (!schema) built.set(shape, (schema = 'nullable' in shape ? z.nullable(build(shape)) : build(shape)))
  return schema
}
