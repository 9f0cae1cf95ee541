import { StringDecoder } from 'node:string_decoder'
import v8 from 'node:v8'
import zlib from 'node:zlib'
import { finish, same, thrownBy } from '../expect.mjs'

same(['hex', 'base64', 'base64url', 'latin1', 'utf8'].map(encoding => Buffer.from('é?>').toString(encoding)), ['c3a93f3e', 'w6k/Pg==', 'w6k_Pg', 'Ã©?>', 'é?>'])
same([Buffer.from('w6k_\nPg', 'base64').toString(), Buffer.from('6869zz', 'hex').toString(), Buffer.from('hi', 'utf16le').length, Buffer.from('\ud800').toString('hex')], ['é?>', 'hi', 4, 'efbfbd'])
same([Buffer.alloc(5, 'ab').toString(), Buffer.concat([Buffer.of(1), Uint8Array.of(2)], 3), Buffer.byteLength('€')], ['ababa', { type: 'Buffer', data: [1, 2, 0] }, 3])

const buffer = Buffer.alloc(8)
same([buffer.writeUInt32BE(0xdeadbeef), buffer.writeIntLE(-2, 4, 3), buffer.readUInt16LE(0), buffer.readIntLE(4, 3), buffer.readBigUInt64BE()], [4, 7, 0xadde, -2, 0xdeadbeeffeffff00n])
buffer.slice(0, 2).fill(0)
same([buffer[0], Buffer.isBuffer(buffer.subarray(1)), Buffer.isBuffer(buffer.map(byte => byte)), buffer.indexOf(0xef), buffer.write('€€€')], [0, true, true, 3, 6])
same(thrownBy(() => buffer.readUInt32LE(6)).code, 'ERR_OUT_OF_RANGE')

const decoder = new StringDecoder()
same([decoder.write(Buffer.of(0x61, 0xe2, 0x82)), decoder.end(Buffer.of(0xac))], ['a', '€'])
same([[...new TextEncoder().encode('é')], new TextDecoder().decode(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)), new TextDecoder('utf-16le').decode(Uint8Array.of(0x61, 0))], [[195, 169], 'a', 'a'])
same(thrownBy(() => new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.of(0xff))).code, 'ERR_ENCODING_INVALID_ENCODED_DATA')
same([btoa('hi'), atob('aGk'), thrownBy(() => atob('*')).name], ['aGk=', 'hi', 'InvalidCharacterError'])

same(zlib.gunzipSync(Buffer.from('H4sIAAAAAAAAA8vIBACsKpPYAgAAAA==', 'base64')).toString(), 'hi')
same([zlib.unzipSync(zlib.gzipSync('abc')), zlib.inflateSync(zlib.deflateSync('abc')), zlib.inflateRawSync(zlib.deflateRawSync('abc'))].map(String), ['abc', 'abc', 'abc'])
same(thrownBy(() => zlib.inflateSync(Buffer.from('plain'))).code, 'Z_DATA_ERROR')
same([null, undefined, true, false].map(value => v8.serialize(value).toString('hex')), ['ff0f30', 'ff0f5f', 'ff0f54', 'ff0f46'])

export const checked = finish()
