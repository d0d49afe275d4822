// npm run docs: builds site/, with the manual, the reference and the playground. typedoc.json has
// the options, and names the plugins of scripts/site.
import { build } from 'esbuild';
import { Application } from 'typedoc';
import ts from 'typescript';
import { withDescriptions } from './descriptions.js';
import { withImports } from './example-imports.js';
import { FAMILIES } from './families.js';
import { bundle } from './playground.js';

// TypeDoc takes no compiler host, and reads the source through this.
const { readFile } = ts.sys;
ts.sys.readFile = (path, encoding) => {
  const text = readFile(path, encoding);
  if (!text || path.includes('/node_modules/')) return text;
  return withImports(path, withDescriptions(path, text));
};

const app = await Application.bootstrapWithPlugins({
  groupOrder: ['Manual', 'Reference', ...Object.keys(FAMILIES), 'Classes', 'Functions', '*'],
});
const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateOutputs(project);
  await build(bundle);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
