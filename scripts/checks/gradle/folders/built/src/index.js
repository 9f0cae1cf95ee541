export const settings = process.env.ORIGIN === 'script' ? { fromTheScript: true } : {}
