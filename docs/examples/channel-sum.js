// Sums 1 to 100, sent through an unbuffered channel.
import { iotaReader } from 'halfopen';
import { accumulate, Channel, chanReader, chanWriter, copyN, EOF } from 'halfopen/async';

const channel = new Channel();
copyN(iotaReader(1), 100, chanWriter(channel)).then(() => channel.close());
console.log(await accumulate(chanReader(channel), EOF, 0));
