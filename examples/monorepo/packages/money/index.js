export class Money {
  constructor(cents) {
    this.cents = cents
  }

  plus(other) {
    return new Money(this.cents + other.cents)
  }
}
