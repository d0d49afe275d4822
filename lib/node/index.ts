/**
 * `cin` and `cout`, a large stack, files, commands, directory trees, and a channel between threads.
 *
 * @module halfopen/node
 */
export { ChannelClosedError } from '../async/channel-state.js';
export { chanReader } from '../async/readers.js';
export { chanWriter } from '../async/writers.js';
export type { FileSource } from './files.js';
export { CommandError, commandLines, type CommandOptions } from './command.js';
export { type Printer, printer } from './printer.js';
export {
  type Line,
  readLines,
  readLinesSync,
  readTokens,
  readTokensSync,
  type StreamSource,
} from './read.js';
export type { ReadOptions, TokenOptions } from './reading.js';
export type { Scanned } from './scanf-format.js';
export { type Scanner, scanner, stringScanner } from './scanner.js';
export {
  SharedChannel,
  type SharedChannelHandle,
  type SharedChannelOptions,
  type TimeoutOptions,
} from './shared-channel.js';
export { ChannelTimeoutError } from './shared-turns.js';
export { type DirEntry, walkDir, walkDirSync } from './walk-dir.js';
export { type StackOptions, withStack } from './with-stack.js';
export { writeLines, type WriteOptions } from './write.js';
