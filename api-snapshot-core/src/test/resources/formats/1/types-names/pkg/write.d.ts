interface Options_2 { mode: number }
export declare function write(options: Options_2): void;
export {};
