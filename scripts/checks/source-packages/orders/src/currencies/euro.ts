import type { Currency } from '../order.js'

export const euro: Currency = { code: 'EUR', digits: 2 }
