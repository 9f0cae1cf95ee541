declare function greet(name: string): void
export = greet
