#!/usr/bin/env node
import path from 'node:path'
import { store } from './index.js'

console.log(path.join('size', String(store.size)))
