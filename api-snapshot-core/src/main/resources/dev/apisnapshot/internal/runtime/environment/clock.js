// The virtual clock: nothing waits, and time jumps to whichever task is due next.
const settled = Promise.resolve()
const then = Function.prototype.call.bind(Promise.prototype.then)
const ticks = []
let tasks = []
let now = 0

/** @returns {number} milliseconds since the context began; each reading moves time on, so that a loop that polls it ends */
exports.read = () => (now += 0.125)

/**
 * @param {() => void} run
 * @param {number} delay
 * @returns {object} a task for `cancel`
 */
exports.schedule = function (run, delay) {
  const task = { run, due: Math.floor(now) + delay }
  tasks.splice(tasks.findLastIndex(other => other.due <= task.due) + 1, 0, task)
  return task
}

/** @param {object} task */
exports.cancel = function (task) {
  tasks = tasks.filter(other => other !== task)
}

/**
 * Makes an error that no caller can catch fail the next task, where a promise would swallow it.
 * @param {unknown} error
 */
exports.reportUncaught = function (error) {
  tasks.unshift({ due: 0, run() { throw error } })
}

/** @param {() => void} run */
exports.microtask = function (run) {
  then(settled, () => {
    try {
      run()
    } catch (error) {
      exports.reportUncaught(error)
    }
  })
}

function runTicks() {
  while (ticks.length > 0) ticks.shift()()
}

/** @param {() => void} run */
exports.nextTick = function (run) {
  if (ticks.push(run) === 1) exports.microtask(runTicks)
}

/** @returns {boolean} whether there was anything to run */
exports.runNext = function () {
  if (ticks.length > 0) {
    runTicks()
    return true
  }
  const task = tasks.shift()
  if (!task) return false
  now = Math.max(now, task.due)
  task.run()
  return true
}
