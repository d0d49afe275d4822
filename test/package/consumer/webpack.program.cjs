// Builds the module that is named on the command line into bundle.cjs, for production.
const webpack = require('webpack');

const output = { path: __dirname, filename: 'bundle.cjs' };
webpack({ mode: 'production', target: 'node', entry: process.argv[2], output }, (error, stats) => {
  if (error) throw error;
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
});
