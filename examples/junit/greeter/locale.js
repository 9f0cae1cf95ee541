import { Greeter } from './index.js'

const salutations = { de: 'Hallo', en: 'Hello', fr: 'Bonjour' }

export function greeterFor(language) {
  return new Greeter(salutations[language])
}
