// Writes small WebAssembly modules. Every size and index must be below 128.
export const [I32, I64, F32, F64, FUNCREF, EXTERNREF] = [0x7f, 0x7e, 0x7d, 0x7c, 0x70, 0x6f]
export const [FUNCTION, TABLE, MEMORY, GLOBAL] = [0, 1, 2, 3]

const SECTIONS = { types: 1, imports: 2, functions: 3, tables: 4, memories: 5, globals: 6, exports: 7, elements: 9, code: 10, data: 11 }
const sized = bytes => [bytes.length, ...bytes]

export const text = name => sized([...name].map(letter => letter.charCodeAt(0)))
export const signature = (parameters, results) => [0x60, ...sized(parameters), ...sized(results)]
export const body = (...instructions) => sized([0, ...instructions, 0x0b])

export function assemble(parts) {
  const sections = Object.entries(SECTIONS).filter(([name]) => parts[name])
    .flatMap(([name, id]) => [id, ...sized([parts[name].length, ...parts[name].flat()])])
  return Uint8Array.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...sections])
}

/** A module whose one export, `run`, takes and returns nothing. */
export const running = (...instructions) =>
  assemble({ types: [signature([], [])], functions: [0], exports: [[...text('run'), FUNCTION, 0]], code: [body(...instructions)] })
