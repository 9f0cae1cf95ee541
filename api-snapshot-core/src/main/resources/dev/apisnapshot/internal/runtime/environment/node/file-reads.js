// The synchronous operations behind node:fs. They see only what the loader lets a package read, and cannot write.
const { coded, invalidType } = require('../errors.js')
const { builtin } = require('../index.js')

const REASONS = {
  ENOENT: [-2, 'no such file or directory'], EBADF: [-9, 'bad file descriptor'], ENOTDIR: [-20, 'not a directory'],
  EISDIR: [-21, 'illegal operation on a directory'], EINVAL: [-22, 'invalid argument'], EROFS: [-30, 'read-only file system'],
}
const WRITE_ACCESS = 2
const MODES = { file: 0o100444, directory: 0o40555 }

const openFiles = new Map()
let lastDescriptor = 2

function failure(code, syscall, path) {
  const [errno, reason] = REASONS[code]
  return Object.assign(coded(Error, code, `${code}: ${reason}, ${syscall} '${path}'`), { errno, syscall, path: String(path) })
}

function absolute(path) {
  if (path?.href !== undefined) return builtin('url').fileURLToPath(path)
  if (typeof path !== 'string' && !(path instanceof Uint8Array)) throw invalidType('path', 'string or an instance of Buffer or URL', path)
  return builtin('path').resolve(String(path))
}

function kindOf(path, syscall) {
  const kind = path === '' ? null : host.stat(absolute(path))
  if (!kind) throw failure('ENOENT', syscall, path)
  return kind
}

function opened(descriptor, syscall) {
  if (!openFiles.has(descriptor)) throw failure('EBADF', syscall, descriptor)
  return openFiles.get(descriptor)
}

function readFile(source, options) {
  const path = typeof source === 'number' ? opened(source, 'read').path : source
  if (kindOf(path, 'open') !== 'file') throw failure('EISDIR', 'read', path)
  const encoding = typeof options === 'string' ? options : options?.encoding
  const base64 = host.readFile(absolute(path))
  if (/^utf-?8$/i.test(encoding)) return host.natives.decode('UTF-8', host.natives.fromBase64(base64))
  const content = builtin('buffer').Buffer.from(base64, 'base64')
  return encoding ? content.toString(encoding) : content
}

function stat(path, options) {
  if (options?.throwIfNoEntry === false && !host.stat(absolute(path))) return undefined
  const kind = kindOf(path, 'stat')
  const size = kind === 'file' ? host.size(absolute(path)) : 4096
  return Object.assign(Object.create(builtin('fs').Stats.prototype), {
    dev: 1, mode: MODES[kind], nlink: 1, uid: 1000, gid: 1000, rdev: 0, blksize: 4096, ino: 0, size, blocks: Math.ceil(size / 512),
    atimeMs: 0, mtimeMs: 0, ctimeMs: 0, birthtimeMs: 0,
  })
}

function readdir(path, options) {
  if (kindOf(path, 'scandir') !== 'directory') throw failure('ENOTDIR', 'scandir', path)
  const { join } = builtin('path')
  const root = absolute(path)
  const found = []
  const folders = ['']
  for (const folder of folders) {
    for (const name of Array.from(host.readDirectory(join(root, folder)) ?? [])) {
      const isFolder = (options?.recursive || options?.withFileTypes) && host.stat(join(root, folder, name)) === 'directory'
      if (isFolder && options.recursive) folders.push(join(folder, name))
      found.push(options?.withFileTypes
        ? new (builtin('fs').Dirent)(name, isFolder ? 2 : 1, join(typeof path === 'string' ? path : root, folder))
        : join(folder, name))
    }
  }
  return found
}

function read(descriptor, buffer, ...rest) {
  const file = opened(descriptor, 'read')
  const { offset = 0, length = buffer.byteLength - offset, position } = typeof rest[0] === 'object' ? rest[0] ?? {} : { offset: rest[0], length: rest[1], position: rest[2] }
  const follows = position == null || position < 0
  const start = follows ? file.position : Number(position)
  const count = (file.content ??= readFile(file.path)).copy(require('../bytes.js').view(buffer), offset, start, start + length)
  if (follows) file.position += count
  return count
}

module.exports = {
  readFile,
  readdir,
  read,
  stat,
  // The loader follows links, so none is ever seen.
  lstat: stat,
  fstat: descriptor => stat(opened(descriptor, 'fstat').path),
  readlink(path) {
    kindOf(path, 'readlink')
    throw failure('EINVAL', 'readlink', path)
  },
  realpath(path) {
    kindOf(path, 'lstat')
    return host.realPath(absolute(path))
  },
  access(path, mode) {
    kindOf(path, 'access')
    if (mode & WRITE_ACCESS) throw failure('EROFS', 'access', path)
  },
  open(path, flags) {
    if (flags && flags !== 'r' && flags !== 'rs') throw failure('EROFS', 'open', path)
    kindOf(path, 'open')
    openFiles.set(++lastDescriptor, { path, position: 0 })
    return lastDescriptor
  },
  close(descriptor) {
    opened(descriptor, 'close')
    openFiles.delete(descriptor)
  },
}
