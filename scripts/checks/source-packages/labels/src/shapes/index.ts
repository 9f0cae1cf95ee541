export abstract class Shape {
  static readonly count: number = 0

  abstract area(): number
}
