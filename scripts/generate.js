// npm run generate: rewrites the two files that describe the public surface. Tests fail while they
// are out of date, so that it cannot change by accident.
import { writeFileSync } from 'node:fs';
import { compile } from '../test/support/compiler.js';
import { cataloguePage, exportList } from '../test/support/surface.js';

const program = compile({});
writeFileSync('docs/catalogue.md', cataloguePage(program));
writeFileSync('test/exports.txt', exportList(program));
