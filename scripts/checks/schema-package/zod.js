import * as z from 'zod'

export const User = z.object({
  email: z.email(),
  age: z.number().int().min(0).max(120),
  role: z.enum(['user', 'admin']).default('user'),
  tags: z.array(z.string().min(1)).max(5).optional(),
  place: z.tuple([z.number(), z.number()]).nullable().describe('Latitude and longitude'),
})
const Tree = z.object({ name: z.string(), get children() { return z.array(Tree) } })
export const Forest = z.record(z.string(), Tree)
export const Length = z.string().max(8).transform(text => text.length)
export const Day = z.date()
export const notASchema = { type: 'string' }
