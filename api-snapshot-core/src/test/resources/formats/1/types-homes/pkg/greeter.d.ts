export declare class Greeter { greet(): string }
declare global { var GREETING: string }
