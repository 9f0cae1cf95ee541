export class Greeter {
  #salutation

  constructor(salutation) {
    this.#salutation = salutation
  }

  get salutation() {
    return this.#salutation
  }

  greet(name, options = {}) {
    const greeting = `${this.#salutation}, ${name}!`
    return options.loud ? greeting.toUpperCase() : greeting
  }
}

export function greet(name, options = {}) {
  return new Greeter('Hello').greet(name, options)
}

export const VERSION = '1.0.0'
