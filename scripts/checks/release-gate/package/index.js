export function greet() {}
export function wave() {}
export function bow() {}
