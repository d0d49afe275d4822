// The other thread of test/node/shared-channel.test.js.
import { workerData } from 'node:worker_threads';
import { copy, copyN, EOF, iotaReader } from 'halfopen';
import { chanReader, chanWriter, SharedChannel } from 'halfopen/node';

const { job, handles, from, count } = workerData;
const [channel, onward] = handles.map((handle) => SharedChannel.from(handle));

if (job === 'relay') copy(chanReader(channel), EOF, chanWriter(onward));
else copyN(iotaReader(from), count, chanWriter(channel));
if (job === 'send and close') channel.close();
