import { read } from './read.js';
import { write } from './write.js';
import { Item as Outer } from './item.js';
import type * as dependency from 'dependency';
import fallback from 'other/dependency';
declare class Response$1 { native: Response; other: dependency.Thing; last: typeof fallback }
declare namespace list {
  interface Item extends Outer { next: Item }
  export { read as first, type Item };
}
declare function remove(): void;
export { read, write, Response$1 as Response, list, remove as delete, remove as 'a b' };
export { /** @deprecated */ write as save };
export type { Outer as Item };
export * from 'dependency';
export { Thing as Other } from 'dependency';
export default read;
