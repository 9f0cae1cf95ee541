const { builtin } = require('../index.js')

const settle = (name, args) => new Promise((resolve, reject) => {
  builtin('stream')[name](...args, (error, value) => error ? reject(error) : resolve(value))
})

const isOptions = value => Object.getPrototypeOf(value) === Object.prototype && !value[Symbol.asyncIterator] && !value[Symbol.iterator]

module.exports = {
  finished: (stream, options) => settle('finished', [stream, options]),
  pipeline: (...stages) => settle('pipeline', stages.filter(stage => !isOptions(stage))),
}
