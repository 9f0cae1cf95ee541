export { Refused } from './errors.js'

export function send(message, retries) {
  return [message, retries]
}
