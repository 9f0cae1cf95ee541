module.exports = {
  eventLoopUtilization: () => ({ idle: 0, active: 0, utilization: 0 }),
  timerify: original => original,
}
