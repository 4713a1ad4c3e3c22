import * as z from 'zod/mini'
import { KM_POINT, type KmPoint } from '../../../calc/project/distance'
import { readKmPoint } from '../cells/km-point'
import type { Range } from '../fields/field'

// The pieces that the schemas are made of. A custom check's `error` is the key of its message.

export const optional = z.optional
export const text = z.string()
export const flag = z.boolean()
export const id = z.string().check(z.regex(/\S/, { error: 'value.blank' }))
export const date = z.iso.date({ error: 'value.notADate' })

export function within({ min, max }: Range): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(min), z.lte(max))
}

/** An object that refuses unknown fields. The error lists the known ones, so that the nearest can be named. */
export function fields<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const known = Object.keys(shape).join(' ')
  return z.strictObject(shape, { error: ({ code }) => (code === 'unrecognized_keys' ? known : undefined) })
}

/** A file edited by hand may write a point in any form that a spreadsheet may. In memory it is always `12+345.6`. */
export const kmPoint = z.pipe(
  z.union([z.string(), z.number()], { error: 'value.notAKmPoint' }),
  z.transform((written, { issues }): KmPoint => {
    if (typeof written === 'string' && KM_POINT.test(written)) return written
    const { value } = readKmPoint(written)
    if (value === undefined) issues.push({ code: 'custom', message: 'value.notAKmPoint', input: written })
    return value ?? ''
  }),
)
