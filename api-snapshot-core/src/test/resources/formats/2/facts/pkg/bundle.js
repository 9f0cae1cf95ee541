globalThis.Facts = { send() {} }
