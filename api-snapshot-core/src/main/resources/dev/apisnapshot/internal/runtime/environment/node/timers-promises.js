const clock = require('../clock.js')

const after = (delay, value) => new Promise(resolve => clock.schedule(() => resolve(value), delay))

module.exports = {
  setTimeout: (delay, value) => after(delay >= 1 ? delay : 1, value),
  setImmediate: value => after(0, value),
  async* setInterval(delay, value) {
    for (;;) yield await after(delay >= 1 ? delay : 1, value)
  },
}
