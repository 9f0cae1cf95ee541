import type { Money } from '@shop/money'

export declare function total(prices: readonly Money[]): Money
