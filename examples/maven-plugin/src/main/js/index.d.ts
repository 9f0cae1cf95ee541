export declare function formatPrice(cents: number): string
export declare function parsePrice(text: string): number
