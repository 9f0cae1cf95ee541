// @ts-ignore The peer is optional.
import type { Peer } from 'peer';
// @ts-ignore
import type { Gone } from './gone.js';
import settings from './settings.json';
export interface Box<
  /** @ts-ignore Cast variance. */
  out T
> { set: (value: T) => void; peer: Peer; gone: Gone }
export { settings };
