export declare function greet(): void
