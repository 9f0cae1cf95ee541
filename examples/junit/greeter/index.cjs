'use strict'

class Greeter {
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

function greet(name, options = {}) {
  return new Greeter('Hello').greet(name, options)
}

const VERSION = '1.0.0'

module.exports = { Greeter, greet, VERSION }
