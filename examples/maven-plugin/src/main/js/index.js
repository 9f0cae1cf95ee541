export class OrdersError extends Error {
  constructor(status) {
    super(`The server answered ${status}`)
    this.status = status
  }
}

export class OrdersClient {
  #baseUrl

  constructor(baseUrl) {
    this.#baseUrl = baseUrl
  }

  async find(id) {
    const response = await fetch(`${this.#baseUrl}/orders/${encodeURIComponent(id)}`)
    if (!response.ok) throw new OrdersError(response.status)
    return response.json()
  }
}
