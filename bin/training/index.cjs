'use strict'
Object.defineProperty(exports, '__esModule', { value: true })
const util = require('node:util')
const { Buffer } = require('node:buffer')
const values = require('./parts/values.js')

function Legacy(name) {
  this.name = name || require('node:process').env.NODE_ENV
}
Legacy.prototype.toString = function () {
  return Buffer.from(this.name).toString('base64')
}
util.inherits(Legacy, Error)

Object.keys(values).forEach(function (key) {
  if (key !== 'default' && !Object.prototype.hasOwnProperty.call(exports, key)) {
    Object.defineProperty(exports, key, { enumerable: true, get: () => values[key] })
  }
})
exports.Legacy = Legacy
