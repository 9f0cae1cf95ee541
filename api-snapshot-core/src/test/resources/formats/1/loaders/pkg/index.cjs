module.exports = function greet(name) {}
