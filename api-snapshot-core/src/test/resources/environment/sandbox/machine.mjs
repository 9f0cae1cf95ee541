import childProcess from 'node:child_process'
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import tty from 'node:tty'
import { finish, same, thrownBy } from '../expect.mjs'

same([process.platform, process.arch, process.pid, process.execPath, { ...process.env }], ['linux', 'x64', 4242, '/usr/local/bin/node', {}])
same([os.homedir(), os.hostname(), os.cpus().length, os.networkInterfaces(), os.EOL, tty.isatty(1)], ['/home/user', 'localhost', 2, {}, '\n', false])
same([randomBytes(4).toString('hex'), Math.random()], ['e18b6400', 0.9479634612461401])

const refusal = name => `${name} is not available while api-snapshot loads a package`
same(thrownBy(() => fs.writeFileSync(`${import.meta.dirname}/out`, '')).message, refusal('node:fs.writeFileSync'))
same(thrownBy(() => fs.openSync(`${import.meta.dirname}/out`, 'w')).code, 'EROFS')
same(thrownBy(() => childProcess.execSync('true')).message, refusal('node:child_process.execSync'))
same(thrownBy(() => new net.Socket()).message, refusal('node:net.Socket'))
same(thrownBy(() => fetch('data:,')).message, refusal('fetch'))

export const checked = finish()
