// What the side bar and the lists show: titles, whole headings, and a line for each name.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Comment, Converter, ReflectionKind, RendererEvent } from 'typedoc';
import { extendMarkdown } from './markdown.js';

/** A page takes the name of its heading only now, as its address is made from that of its file. */
function nameByHeadings({ project }) {
  const rows = readFileSync('README.md', 'utf8').matchAll(/^\| \[.*?\]\((\S+)\) *\| (.*?) *\|$/gm);
  const topics = new Map([...rows].map(([, file, about]) => [file, about]));
  for (const page of project.getReflectionsByKind(ReflectionKind.Document)) {
    const [, title] = Comment.combineDisplayParts(page.content).match(/^# (.*)/);
    page.name = title.replaceAll('`', '');
    page.frontmatter.summary = topics.get(relative('.', project.files.getReflectionPath(page)));
  }
}

/** A name that a second entry exports has no comment of its own. */
function describeReExports({ project }) {
  for (const reference of project.getReflectionsByKind(ReflectionKind.Reference)) {
    const target = reference.getTargetReflectionDeep();
    const { summary } = target.comment ?? target.signatures[0].comment;
    reference.comment = new Comment(Comment.cloneDisplayParts(summary));
  }
}

/** TypeDoc makes a heading's text from the plain text of its tokens and of their children. */
function keepCodeInHeadings({ tokens, Token }) {
  const headings = tokens.filter((_, i) => tokens[i - 1]?.type === 'heading_open');
  for (const token of headings.flatMap(({ children }) => children)) {
    if (token.type !== 'code_inline') continue;
    token.children = [Object.assign(new Token('text', '', 0), { content: token.content })];
  }
}

/** The manual's anchors are GitHub's, which keeps a run of hyphens where TypeDoc writes one. */
function mendAnchors({ project }) {
  for (const part of [...project.readme, ...project.documents.flatMap(({ content }) => content)])
    part.targetAnchor &&= part.targetAnchor.replace(/-+/g, '-');
}

export function load(app) {
  app.renderer.on(RendererEvent.BEGIN, mendAnchors);
  app.converter.on(Converter.EVENT_END, describeReExports);
  app.renderer.on(RendererEvent.BEGIN, nameByHeadings);
  extendMarkdown(app, keepCodeInHeadings);
}
