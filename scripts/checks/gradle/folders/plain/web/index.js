export * from 'words'
export const settings = process.env.EXTRA ? { extra: true } : {}
