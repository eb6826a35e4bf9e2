import fs from 'node:fs'
import {errorCode} from './errors.js'
import {sleep} from './sleep.js'
import {printable} from './text.js'

/** Writes to standard output without `process.stdout`, whose streams take milliseconds to load. */
export function printOut(text: string): void {
  writeAll(1, text)
}

/** The one place that prints errors and warnings outside the question. */
export function printError(message: string): void {
  writeAll(2, `corrector: ${message.split('\n').map(printable).join('\n')}\n`)
}

function writeAll(descriptor: 1 | 2, text: string): void {
  // A Windows console would read our bytes in its own code page; only a stream gives it UTF-16.
  if (process.platform === 'win32') return void (descriptor === 1 ? process.stdout : process.stderr).write(text)
  for (let bytes = Buffer.from(text); bytes.length > 0;) {
    try {
      bytes = bytes.subarray(fs.writeSync(descriptor, bytes))
    } catch (error) {
      // The reader has gone, or is slow.
      if (errorCode(error) !== 'EAGAIN') return
      sleep(1)
    }
  }
}
