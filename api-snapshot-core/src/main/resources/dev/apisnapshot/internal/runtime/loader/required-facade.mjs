// What require() gives for an ES module that has a default export.
export * from 'required'
export { default } from 'required'
export const __esModule = true
