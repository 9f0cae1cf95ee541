// For each stand-in made so far that has a public name: the module or global that holds it.
module.exports = new WeakMap()
