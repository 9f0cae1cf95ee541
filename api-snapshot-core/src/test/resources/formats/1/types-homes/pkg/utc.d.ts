import './index.js';
declare module './greeter.js' { interface Greeter { utc(): void } }
