// Values as bytes, for a channel between threads.
import { types } from 'node:util';
import { DefaultDeserializer, deserialize, serialize } from 'node:v8';
import { builtInName } from '../iterator/built-in.js';
import { describe } from '../iterator/describe.js';

/** Gives each typed array a buffer of its own, where Node would give a view of the message. */
class Unpacker extends DefaultDeserializer {
  _readHostObject(): ArrayBufferView {
    const { _readHostObject: read } = DefaultDeserializer.prototype as Unpacker;
    const view = read.call(this);
    const buffer = view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
    if (Buffer.isBuffer(view)) return Buffer.from(buffer);
    return new (view.constructor as DataViewConstructor)(buffer);
  }
}

function read(message: Uint8Array): unknown {
  // Bun has no working `Deserializer`, and gives no views.
  if (!('_readHostObject' in DefaultDeserializer.prototype)) return deserialize(message);
  const unpacker = new Unpacker(message);
  unpacker.readHeader();
  return unpacker.readValue();
}

/** Starts the message of an error. No serialised value starts so. */
const ERROR_MARK = 0;

/** What a clone of an error loses goes beside it. A `DOMException` has no clone that would do. */
type PackedError = [clone: Error | undefined, fields: Record<string, string | undefined>];

const isError = (value: unknown): value is Error =>
  value instanceof Error || types.isNativeError(value) || isDomException(value);

const isDomException = (value: unknown): boolean =>
  typeof value === 'object' && builtInName(value) === 'DOMException';

export function pack(value: unknown): Uint8Array {
  if (!isError(value)) return serialize(value);
  const { name, message, code } = value as NodeJS.ErrnoException;
  const clone = types.isNativeError(value) ? value : new Error(message);
  // A clone takes the message from an own field alone: not from a getter, nor from a prototype.
  const isCloned = Object.getOwnPropertyDescriptor(clone, 'message')?.value === message;
  const fields = { name: String(name), code: Object(code) === code ? undefined : code };
  const packed: PackedError = isDomException(value)
    ? [undefined, { name, message }]
    : [clone, isCloned ? fields : { ...fields, message: String(message) }];
  return Buffer.concat([Buffer.of(ERROR_MARK), serialize(packed)]);
}

/** For the error of `close` where it cannot be sent whole: its name, and the start of its text. */
export function packBriefly(error: unknown): Uint8Array {
  const { name, message } = isError(error) ? error : new Error(describe(error));
  const [shortName, text] = [name, message].map((part) => String(part).slice(0, 100));
  return pack(Object.assign(new Error(text), { name: shortName, stack: undefined }));
}

export function unpack(message: Uint8Array): unknown {
  if (message[0] !== ERROR_MARK) return read(message);
  const [clone, fields] = read(message.subarray(1)) as PackedError;
  if (!clone) return new DOMException(fields.message, fields.name);
  for (const [key, value] of Object.entries(fields)) {
    if (Reflect.get(clone, key) === value) continue;
    const enumerable = key !== 'message';
    Object.defineProperty(clone, key, { value, enumerable, writable: true, configurable: true });
  }
  return clone;
}
