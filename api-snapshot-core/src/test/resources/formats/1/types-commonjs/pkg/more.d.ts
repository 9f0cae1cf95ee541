import slug = require('./index');
declare module './index' { interface Options { separator?: string } const version: string }
