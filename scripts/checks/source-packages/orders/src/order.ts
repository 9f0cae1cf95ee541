export interface Currency {
  code: string
  digits: number
}

export type Line = { price: number, count?: number }

export enum Status { Open, Paid }

export const enum Rounding { Down, Up }

export class Order {
  #lines: Line[] = []

  constructor(readonly id: string, protected currency: Currency) {}

  get total(): number {
    return this.#lines.reduce((sum, line) => sum + line.price * (line.count ?? 1), 0)
  }

  add(price: number): this
  add(line: Line): this
  add(line: Line | number): this {
    this.#lines.push(typeof line === 'number' ? { price: line } : line)
    return this
  }
}
