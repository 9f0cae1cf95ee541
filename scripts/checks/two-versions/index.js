import 'lit'
import 'lit-html'

// Each copy of lit-html adds its version to this global.
const majors = new Set(globalThis.litHtmlVersions.map(version => version.split('.')[0]))

export const versions = `lit-html ${[...majors].sort().join(' and ')}`
