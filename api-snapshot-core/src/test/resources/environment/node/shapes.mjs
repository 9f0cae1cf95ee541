import * as events from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import * as os from 'node:os'
import path from 'node:path'
import posix from 'node:path/posix'
import stream from 'node:stream'
import util from 'node:util'
import zlib from 'node:zlib'
import { finish, same } from '../expect.mjs'

const kindOf = value => Function.prototype.toString.call(value).startsWith('class') ? 'class' : value.constructor.name

same(Object.keys(path), ['resolve', 'normalize', 'isAbsolute', 'join', 'relative', 'toNamespacedPath', 'dirname', 'basename', 'extname', 'format', 'parse', 'matchesGlob', 'sep', 'delimiter', 'win32', 'posix', '_makeLong'])
same(Object.keys(os).length, 24)
same([fs.readFileSync, fs.writeFile, fs.readFile, path.relative, util.format].map(fn => `${fn.name}/${fn.length}`), ['readFileSync/2', 'writeFile/4', 'readFile/3', 'relative/2', 'format/0'])
same([fs.promises.readFile, URL, events.EventEmitter, stream.Readable, http.Server].map(kindOf), ['AsyncFunction', 'class', 'Function', 'Function', 'Function'])
same([events.EventEmitter === events.default, posix === path, path.posix === path, stream.Stream === stream], [true, true, true, true])
same(events.EventEmitter.prototype.on === events.EventEmitter.prototype.addListener, true)
same([fs.ReadStream.prototype instanceof stream.Readable, http.Server.prototype instanceof events.EventEmitter, Buffer.prototype instanceof Uint8Array], [true, true, true])
same([zlib.constants.Z_SYNC_FLUSH, fs.constants.O_CREAT, os.constants.signals.SIGTERM, http.STATUS_CODES[418], http.METHODS.includes('PATCH')], [2, 64, 15, 'I\'m a Teapot', true])
same(Object.keys(new events.EventEmitter()), ['_events', '_eventsCount', '_maxListeners'])
same(Object.keys(new stream.PassThrough()).sort(), ['_events', '_eventsCount', '_maxListeners', '_readableState', '_writableState', 'allowHalfOpen'])
same(Object.keys(new http.Agent()).sort(), ['_events', '_eventsCount', '_maxListeners', 'agentKeepAliveTimeoutBuffer', 'defaultPort', 'freeSockets', 'keepAlive', 'keepAliveMsecs', 'maxFreeSockets', 'maxSockets', 'maxTotalSockets', 'options', 'protocol', 'requests', 'scheduling', 'sockets', 'totalSocketCount'])
same([typeof window, typeof document, typeof self, global === globalThis], ['undefined', 'undefined', 'undefined', true])

globalThis.Headers = 'mine'
same(Headers, 'mine')
same([delete globalThis.FormData, typeof FormData], [true, 'undefined'])

export const checked = finish()
