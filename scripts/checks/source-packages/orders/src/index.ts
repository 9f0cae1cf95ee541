import { euro } from './currencies/euro.js'
import { Order } from './order.js'

export { Currency, Line, Order, Rounding, Status } from './order.js'
export * as currencies from './currencies/euro.js'

export const VERSION = '1.0.0'
export const defaults = { currency: euro, sizes: new Map([['small', 1]]) }

/** @deprecated Use `new Order()`. */
export const createOrder = (id: string, currency = euro) => new Order(id, currency)

export async function totals(orders: Order[]) {
  return orders.map(order => order.total)
}

export const buildName = () => BUILD_NAME
