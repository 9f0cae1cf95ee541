// What the built-ins that we supply give. Only names reach a snapshot, so each result is a key.
const halves = Float16Array.from([1.337, -0, 2049, 2051, 65519, 65520, 6e-8, 2.9e-8, NaN])
const everyHalf = new Float16Array(Uint16Array.from({ length: 0x7c01 }, (_, bits) => bits).buffer)
const view = new DataView(new ArrayBuffer(2))
view.setFloat16(0, -1.5)

const found = {
  halves: [...halves.toSorted()].map(String),
  halfBits: [...new Uint16Array(halves.buffer)],
  sumOfHalves: everyHalf.subarray(0, -1).reduce((sum, half) => sum + half),
  view: [view.getUint16(0), view.getFloat16(0), Math.f16round(5.05)],
  raw: JSON.stringify({ big: JSON.rawJSON('12345678901234567890') }),
  week: new Intl.Locale('he-IL').getWeekInfo(),
}

export const results = Object.fromEntries(Object.entries(found).map(([name, value]) => [`${name}: ${JSON.stringify(value)}`, true]))
