export function formatPrice(cents) { return (cents / 100).toFixed(2) }
export function parsePrice(text) { return Math.round(text * 100) }
