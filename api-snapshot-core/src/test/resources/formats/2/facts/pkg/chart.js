import { draw } from 'charts'

export const render = data => draw(data)
