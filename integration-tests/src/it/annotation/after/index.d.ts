export declare function greet(name: string, locale: string): string
