// npm run docs: builds site/, with the manual, the reference and the playground.
import { build } from 'esbuild';
import { Application, JSX } from 'typedoc';
import { bundle } from './playground.js';

const app = await Application.bootstrapWithPlugins();
app.renderer.hooks.on('sidebar.begin', (page) =>
  JSX.createElement(
    'a',
    { href: page.relativeURL('playground/index.html') },
    'Open the playground',
  ),
);
const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateOutputs(project);
  await build(bundle);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
