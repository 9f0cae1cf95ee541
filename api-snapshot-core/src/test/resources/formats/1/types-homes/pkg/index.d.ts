export { Greeter } from './greeter.js';
export type { Catalog } from './locale.js';
export * as locale from './locale.js';
