import { Type as OldType } from '@sinclair/typebox'
import * as Type from 'typebox/type'

const user = type => type.Object({
  email: type.String({ format: 'email' }),
  age: type.Integer({ minimum: 0, maximum: 120 }),
  role: type.Optional(type.Union([type.Literal('user'), type.Literal('admin')])),
})
export const User = user(Type)
export const OldUser = user(OldType)
