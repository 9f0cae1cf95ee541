/**
 * Finishes an `import()`. As in Node.js, the module runs only after its importer has returned.
 * @param {() => [Promise<void>, () => object]} start links and runs the module
 * @returns {Promise<object>} its namespace
 */
exports.importLater = async function (start) {
  await undefined
  const started = start()
  await started[0]
  return started[1]()
}
