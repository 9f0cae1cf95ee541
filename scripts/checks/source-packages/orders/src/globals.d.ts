declare const BUILD_NAME: 'debug' | 'release'
