// What a function is, apart from its members.
const { hasNoSource } = require('./built-ins.js')
const { descriptorOf, functionPrototype, isExtensible, ownValue, prototypeOf, slice, sourceOf } = require('./intrinsics.js')

const MOST_PARAMETERS = 255
const LONGEST_CHAIN = 1000
const ASYNC = prototypeOf(async () => {})
const GENERATOR = prototypeOf(function* () {})
const ASYNC_GENERATOR = prototypeOf(async function* () {})

// Babel's classes, which cannot be called either, protect `prototype` as real ones do. So does
// freezing any function.
function isClass(fn) {
  if (descriptorOf(fn, 'prototype')?.writable !== false) return false
  return isExtensible(fn) || hasNoSource(fn) || slice(sourceOf(fn), 0, 5) === 'class'
}

/** @type {(fn: Function) => 'PLAIN' | 'ASYNC' | 'GENERATOR' | 'ASYNC_GENERATOR' | 'CLASS'} */
exports.kindOf = (fn) => {
  let link = prototypeOf(fn)
  for (let i = 0; link !== null && link !== functionPrototype && i < LONGEST_CHAIN; i++) {
    if (link === ASYNC) return 'ASYNC'
    if (link === GENERATOR) return 'GENERATOR'
    if (link === ASYNC_GENERATOR) return 'ASYNC_GENERATOR'
    link = prototypeOf(link)
  }
  return isClass(fn) ? 'CLASS' : 'PLAIN'
}

/** @type {(fn: Function) => number} */
exports.lengthOf = (fn) => {
  const length = ownValue(fn, 'length')
  if (typeof length !== 'number' || !(length > 0)) return 0
  return length > MOST_PARAMETERS ? MOST_PARAMETERS : length | 0
}

/** @type {(link: object) => boolean} */
exports.isFunctionPrototype = link =>
  link === functionPrototype || link === ASYNC || link === GENERATOR || link === ASYNC_GENERATOR

exports.LONGEST_CHAIN = LONGEST_CHAIN
