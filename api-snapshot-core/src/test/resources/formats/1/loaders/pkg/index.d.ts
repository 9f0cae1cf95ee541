export declare function greet(name: string): void
export default class {}
