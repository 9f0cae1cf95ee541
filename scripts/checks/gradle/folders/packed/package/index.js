export function shown() {}
export function _hidden() {}
