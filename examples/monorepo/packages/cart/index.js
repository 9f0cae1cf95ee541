import { Money } from '@shop/money'

export function total(prices) {
  return prices.reduce((sum, price) => sum.plus(price), new Money(0))
}
