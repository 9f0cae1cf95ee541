export const VERSION = '1.0.0'
export const token = Symbol('token')
export const pad = (text: string, { width }: { width: number }) => text.padEnd(width)
export function* words(text: string) { yield* text.split(' ') }
