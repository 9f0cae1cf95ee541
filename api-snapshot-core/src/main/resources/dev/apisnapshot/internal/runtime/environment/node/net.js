// Only what concerns addresses. No socket can be made.
const isIPv4 = text => /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text)

function isIPv6(text) {
  const halves = String(text).replace(/%[\w.:-]+$/, '').replace(/(?<=:)[\d.]+$/, tail => isIPv4(tail) ? '0:0' : tail).split('::')
  const groups = halves.flatMap(half => half === '' ? [] : half.split(':'))
  return groups.every(group => /^[\da-f]{1,4}$/i.test(group)) && (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8)
}

function bitsOf(address) {
  if (isIPv4(address)) return '0'.repeat(80) + '1'.repeat(16) + address.split('.').map(part => Number(part).toString(2).padStart(8, '0')).join('')
  const [head, tail = ''] = address.split('::').map(half => half.split(':').filter(Boolean)
    .map(group => isIPv4(group) ? bitsOf(group).slice(96) : parseInt(group, 16).toString(2).padStart(16, '0')).join(''))
  return head + tail.padStart(128 - head.length, '0')
}

class BlockList {
  #ranges = []

  addAddress(address) { this.addRange(address, address) }
  addRange(start, end) { this.#ranges.push([bitsOf(start), bitsOf(end)]) }
  check(address) { return this.#ranges.some(([start, end]) => start <= bitsOf(address) && bitsOf(address) <= end) }

  addSubnet(network, prefix) {
    const fixed = bitsOf(network).slice(0, prefix + (isIPv4(network) ? 96 : 0))
    this.#ranges.push([fixed.padEnd(128, '0'), fixed.padEnd(128, '1')])
  }
}

const defaults = { family: true, timeout: 250 }

module.exports = {
  BlockList,
  isIPv4,
  isIPv6,
  isIP: text => isIPv4(text) ? 4 : isIPv6(text) ? 6 : 0,
  getDefaultAutoSelectFamily: () => defaults.family,
  setDefaultAutoSelectFamily(value) { defaults.family = value },
  getDefaultAutoSelectFamilyAttemptTimeout: () => defaults.timeout,
  setDefaultAutoSelectFamilyAttemptTimeout(value) { defaults.timeout = value },
}
