import { scope, type } from 'arktype'

export const User = type({ email: 'string.email', age: '0 <= number.integer <= 120', role: "'user' | 'admin'", 'tags?': 'string[] <= 5' })
export const Tree = scope({ tree: { name: 'string', children: 'tree[]' } }).export().tree
export const Day = type('Date')
