/// <reference types="node" />
/// <reference path="./more.d.ts" />
/// <reference path="./assets.d.ts" />
declare function slug(text: string, options?: slug.Options): string;
declare namespace slug { interface Options { lower?: boolean } }
export = slug;
export as namespace slug;
