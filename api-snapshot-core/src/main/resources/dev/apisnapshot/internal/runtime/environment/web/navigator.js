exports.Navigator = class {
  get hardwareConcurrency() { return 2 }
  get language() { return 'en-US' }
  get languages() { return ['en-US'] }
  get userAgent() { return 'Node.js/24' }
  get platform() { return 'linux' }
}
