export declare class Refused extends Error {}
