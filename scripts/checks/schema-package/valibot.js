import { toStandardJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'

export const User = toStandardJsonSchema(v.object({
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(120)),
  role: v.optional(v.picklist(['user', 'admin']), 'user'),
}))
export const Day = toStandardJsonSchema(v.date())
export const Unwrapped = v.string()
