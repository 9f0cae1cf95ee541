module.exports = {
  setFlagsFromString() {},
  getHeapStatistics: () => ({ total_heap_size: 2 ** 25, used_heap_size: 2 ** 24, total_available_size: 2 ** 31, heap_size_limit: 2 ** 32 }),
  startupSnapshot: { isBuildingSnapshot: () => false },
}
