// Turns the edits of a file into runs of rows, for two columns or for one.

const LONGEST_ALIGNED = 200

/** @typedef {{ changed: boolean, left?: number, right?: number, twin?: number }} Row lines from 0; twin is the other version of a lone line */

const leadingName = line => /^[^:(<=?]*/.exec(line)[0]

function rowsBetween(changed, left, leftEnd, right, rightEnd) {
  return Array.from({ length: Math.max(leftEnd - left, rightEnd - right) }, (_, i) => ({
    changed,
    left: left + i < leftEnd ? left + i : undefined,
    right: right + i < rightEnd ? right + i : undefined,
  }))
}

/** Puts the two versions of a member in one row, even if a new one comes before it. */
function aligned([leftStart, leftEnd, rightStart, rightEnd], before, after) {
  const rows = []
  let [left, right] = [leftStart, rightStart]
  for (let at = leftStart; at < leftEnd && rightEnd - rightStart <= LONGEST_ALIGNED; at++) {
    const offset = after.slice(right, rightEnd).findIndex(line => leadingName(line) === leadingName(before[at]))
    if (offset < 0) continue
    rows.push(rowsBetween(true, left, at, right, right + offset), { changed: true, left: at, right: right + offset })
    left = at + 1
    right += offset + 1
  }
  return [...rows, rowsBetween(true, left, leftEnd, right, rightEnd)].flat()
}

function inOneColumn(rows) {
  return [
    ...rows.filter(row => row.left !== undefined).map(({ left, right }) => ({ changed: true, left, twin: right })),
    ...rows.filter(row => row.right !== undefined).map(({ left, right }) => ({ changed: true, right, twin: left })),
  ]
}

/**
 * @param {number[][]} edits
 * @param {string[]} before
 * @param {string[]} after
 * @param {boolean} unified
 * @returns {{ changed: boolean, rows: Row[] }[]}
 */
export function runsOf(edits, before, after, unified) {
  const runs = []
  let [left, right] = [0, 0]
  for (const edit of edits) {
    const rows = aligned(edit, before, after)
    runs.push(
      { changed: false, rows: rowsBetween(false, left, edit[0], right, edit[2]) },
      { changed: true, rows: unified ? inOneColumn(rows) : rows })
    left = edit[1]
    right = edit[3]
  }
  return [...runs, { changed: false, rows: rowsBetween(false, left, left + after.length - right, right, after.length) }]
}
