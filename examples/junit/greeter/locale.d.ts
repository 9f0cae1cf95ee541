import type { Greeter } from './index.js'

export type Language = 'en' | 'de' | 'fr'

export declare function greeterFor(language: Language): Greeter
