import { Greeter } from './greeter.js';
interface LocaleOptions { tag: 'fr' | 'de'; fallback?: string }
export declare class Catalog { size: number }
export declare function localize<T extends Greeter>(greeter: T, options?: LocaleOptions): T;
export { Greeter };
