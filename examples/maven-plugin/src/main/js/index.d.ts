interface Line {
  sku: string
  quantity: number
}

export interface Order {
  id: string
  state: 'open' | 'paid' | 'shipped'
  lines: Line[]
}

export declare class OrdersError extends Error {
  constructor(status: number)
  readonly status: number
}

export declare class OrdersClient {
  #private
  constructor(baseUrl: string)
  find(id: string): Promise<Order>
}
