const clock = require('../clock.js')

let entries = []

const timeOf = mark => typeof mark === 'string' ? entries.findLast(entry => entry.name === mark)?.startTime : mark

function record(name, entryType, startTime, duration, detail) {
  entries.push({ name, entryType, startTime, duration, detail: detail ?? null })
  return entries.at(-1)
}

function clear(entryType, name) {
  entries = entries.filter(entry => entry.entryType !== entryType || (name !== undefined && entry.name !== name))
}

class Performance {
  get timeOrigin() { return 0 }
  now() { return clock.read() }
  mark(name, options) { return record(name, 'mark', options?.startTime ?? clock.read(), 0, options?.detail) }
  getEntries() { return [...entries] }
  getEntriesByName(name) { return entries.filter(entry => entry.name === name) }
  getEntriesByType(entryType) { return entries.filter(entry => entry.entryType === entryType) }
  clearMarks(name) { clear('mark', name) }
  clearMeasures(name) { clear('measure', name) }

  measure(name, startOrOptions, endMark) {
    const { start, end, detail } = typeof startOrOptions === 'object' ? startOrOptions : { start: startOrOptions, end: endMark }
    const startTime = timeOf(start) ?? 0
    return record(name, 'measure', startTime, (timeOf(end) ?? clock.read()) - startTime, detail)
  }
}

// It is never told of an entry.
class PerformanceObserver {
  observe() {}
  disconnect() {}
  takeRecords() { return [] }
}

module.exports = { Performance, PerformanceObserver }
