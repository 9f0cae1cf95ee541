export function greet(name, locale) {}
