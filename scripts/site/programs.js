// A program that the manual links to gets a page, where TypeDoc would offer it as a download, and a
// C++ program stands beside its port.
import { readFileSync } from 'node:fs';
import { basename, extname, relative } from 'node:path';
import { Converter, MinimalSourceFile, ReflectionKind } from 'typedoc';
import { extendMarkdown } from './markdown.js';

const LANGUAGES = ['cpp', 'ts', 'js'];
const languageOf = (file) => extname(file).slice(1);

/** The source files that a page links to, by their path without its extension. */
function programsOf({ content, project }) {
  const links = content.filter(({ kind }) => kind === 'relative-link');
  const files = new Set(links.map(({ target }) => project.files.resolve(target, project)));
  const programs = new Map();
  for (const language of LANGUAGES) {
    for (const file of files) {
      if (typeof file !== 'string' || languageOf(file) !== language) continue;
      const stem = file.slice(0, -extname(file).length);
      programs.set(stem, [...(programs.get(stem) ?? []), file]);
    }
  }
  return programs;
}

function addPrograms({ project, converter }) {
  for (const parent of project.getReflectionsByKind(ReflectionKind.Document)) {
    for (const [stem, files] of programsOf(parent)) {
      const name = basename(stem);
      const title = `# ${name[0].toUpperCase()}${name.slice(1).replaceAll('-', ' ')}`;
      const paths = files.map((file) => `\`${relative('.', file)}\``).join(' and ');
      const blocks = files.map(
        (file) => `\`\`\`\`${languageOf(file)}\n${readFileSync(file, 'utf8')}\`\`\`\``,
      );
      const text = [title, paths, ...blocks].join('\n\n');
      converter.addDocument(parent, new MinimalSourceFile(text, files[0]), name);
      for (const file of files) project.files.registerReflectionPath(file, parent.children.at(-1));
    }
  }
}

function pairWithPorts(state) {
  // A comment for Prettier may stand between the two.
  state.tokens = state.tokens.filter(
    ({ type, content }) => type !== 'html_block' || !content.startsWith('<!--'),
  );
  const { tokens, Token } = state;
  const html = (content) => Object.assign(new Token('html_block', '', 0), { content });
  const isCode = (token, ...languages) => token.type === 'fence' && languages.includes(token.info);
  for (let i = tokens.length - 2; i >= 0; i--) {
    const [program, port] = tokens.slice(i, i + 2);
    if (isCode(program, 'cpp') && isCode(port, 'ts', 'js'))
      tokens.splice(i, 2, html('<div class="ported">'), program, port, html('</div>'));
  }
}

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, addPrograms);
  extendMarkdown(app, pairWithPorts);
}
