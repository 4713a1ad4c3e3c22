import * as z from 'zod/mini'
import { KM_POINT } from '../../../calc/project/distance'
import type { Range } from '../../fields/field'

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

export const kmPoint = z.string({ error: 'value.notAKmPoint' }).check(z.regex(KM_POINT, { error: 'value.notAKmPoint' }))
