// A made-up Linux machine, the same in every run.
const HOME = '/home/user'
const cpu = () => ({ model: 'Virtual CPU', speed: 2000, times: { user: 0, nice: 0, sys: 0, idle: 0, irq: 0 } })

const answers = {
  arch: () => 'x64',
  availableParallelism: () => 2,
  cpus: () => [cpu(), cpu()],
  endianness: () => 'LE',
  freemem: () => 2 ** 32,
  getPriority: () => 0,
  homedir: () => HOME,
  hostname: () => 'localhost',
  loadavg: () => [0, 0, 0],
  machine: () => 'x86_64',
  networkInterfaces: () => ({}),
  platform: () => 'linux',
  release: () => '6.1.0',
  tmpdir: () => '/tmp',
  totalmem: () => 2 ** 33,
  type: () => 'Linux',
  uptime: () => 1000,
  userInfo: () => ({ uid: 1000, gid: 1000, username: 'user', homedir: HOME, shell: '/bin/sh' }),
  version: () => '#1 SMP',
}

// Node.js lets `${os.platform}` stand for the call.
for (const answer of Object.values(answers)) answer[Symbol.toPrimitive] = answer

module.exports = answers
