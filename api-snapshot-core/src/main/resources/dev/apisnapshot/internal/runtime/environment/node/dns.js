// The resolver's settings. No name is looked up.
let order = 'verbatim'

module.exports = {
  getDefaultResultOrder: () => order,
  setDefaultResultOrder(value) { order = value },
  getServers: () => [],
}
