exports.A = class { run() {} }
