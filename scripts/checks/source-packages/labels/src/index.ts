import { pad } from '@/text/pad'
import { width } from './settings.json'

export * from './shapes'
export type { Side } from './text/pad'

export const WIDTH: number = width

export function label(text: string, side?: import('./text/pad').Side): string {
  return pad(text, width, side)
}
