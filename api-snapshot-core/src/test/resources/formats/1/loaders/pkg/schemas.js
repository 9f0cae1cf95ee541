const output = () => { throw new Error('no transforms') }
const input = () => ({ type: 'object', properties: { day: { enum: ['mon', 1e21] } }, required: ['day'] })
export const Day = { '~standard': { version: 1, jsonSchema: { output, input } } }
