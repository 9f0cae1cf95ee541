import { Point } from 'src/point.js'

export { Refused } from './errors.js'
export declare function send(message: Point, retries?: Budget): void
