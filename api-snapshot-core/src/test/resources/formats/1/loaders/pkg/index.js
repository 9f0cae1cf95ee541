export function greet(name) {}
export default class {}
