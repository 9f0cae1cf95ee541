// Evaluation is always on the main thread, as the table's flags say.
const environment = new Map()

module.exports = {
  getEnvironmentData: key => environment.get(key),
  setEnvironmentData(key, value) { environment.set(key, value) },
  markAsUncloneable() {},
  markAsUntransferable() {},
}
