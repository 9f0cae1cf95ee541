export type Side = 'left' | 'right'

export const pad = (text: string, width: number, side: Side = 'right'): string =>
  side === 'left' ? text.padStart(width) : text.padEnd(width)
