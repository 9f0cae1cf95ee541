interface Options { encoding: string }
export declare function read(options: Options): void;
export {};
