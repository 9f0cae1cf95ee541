export declare class Money {
  constructor(cents: number)
  readonly cents: number
  plus(other: Money): Money
}
