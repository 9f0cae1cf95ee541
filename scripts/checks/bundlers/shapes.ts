class Resource {
  static created = 0
  static reset() { Resource.created = 0 }
  close(force: boolean) { return force }
}

export class Shape extends Resource {
  constructor(public scale: number) { super() }
  area() { return 0 }
}

export class Circle extends Shape {
  override area() { return Math.PI * this.scale ** 2 }
  get radius() { return this.scale }
}

export const origin = { x: 0, y: 0 }
export const distance = (from: number, to: number) => Math.abs(from - to)
