export interface GreetOptions {
  /** Shouts the greeting. */
  loud?: boolean
}

export declare class Greeter {
  #private
  constructor(salutation: string)
  get salutation(): string
  greet(name: string, options?: GreetOptions): string
}

export declare function greet(name: string, options?: GreetOptions): string

export declare const VERSION = '1.0.0'
