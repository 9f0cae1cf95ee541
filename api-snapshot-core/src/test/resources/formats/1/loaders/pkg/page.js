export class Badge extends HTMLElement {}
