// An algorithm is described once, in lib/algorithm. Its doors, in `ranges` and `async`, have an
// example and what differs. This gives them the rest, for the declaration files and for the site.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { functionsIn, hasTag, print } from './doc-comments.js';

const lib = resolve(import.meta.dirname, '../lib');

/** The public functions of a folder of lib/, by name, each with the name of its file. */
function publicFunctionsIn(folder) {
  const found = readdirSync(join(lib, folder)).flatMap((file) =>
    [...functionsIn(readFileSync(join(lib, folder, file), 'utf8'))]
      .filter(([, [signature]]) => hasTag(signature, 'example'))
      .map(([name, signatures]) => [name, { file: basename(file, '.ts'), signatures }]),
  );
  return new Map(found);
}

export const roots = publicFunctionsIn('algorithm');

/** From the words of iterators to those of ranges. The first that fits wins. */
const IN_RANGES = [
  [/`\[first, last\)`/g, '`range`'],
  [/`\[first, middle\)`/g, 'the part before `middle`'],
  [/`\[middle, last\)`/g, 'the part from `middle` on'],
  [/`\[outFirst, outLast\)`/g, '`destination`'],
  [/`last - 1`/g, 'the last position'],
  [/from\s`first2`\son/g, 'in `range2`'],
  [/Without\s`last2`/g, 'If `range2` is only an iterator to its start'],
  [/`first(\d?)`/g, 'the start of `range$1`'],
  [/`last(\d?)`/g, 'the end of `range$1`'],
];

const projects = (elements) =>
  `Maps ${elements} to the part that is looked at. By default, that is all of it.`;
const POSITION = 'It is an iterator, or an offset from the start of `range`.';

const FORMS = {
  ranges: {
    wording: IN_RANGES,
    parameters: {
      proj: projects('each element'),
      proj1: projects('each element of `range1`'),
      proj2: projects('each element of `range2`'),
      middle: POSITION,
      nth: POSITION,
      pos: POSITION,
    },
  },
  'async/algorithm': {
    remark: 'It waits wherever an iterator has to, and gives its result as a promise.',
  },
};

/** What a tag is about: `@returns`, or `@param comp`. */
const subjectOf = (tag) => tag.match(/@param \w+|@\w+/)[0];
const TAG_ORDER = ['@param', '@returns', '@throws', '@keeps', '@may', '@complexity', '@example'];
const rankOf = (tag) => TAG_ORDER.findIndex((start) => tag.startsWith(start));

/** The comment of a root form, without its example, in the words of a door. */
function reworded({ prose, tags }, { wording = [] }, siblings) {
  const link = (whole, name) => (siblings.has(name) ? whole : `{@link halfopen!${name} | ${name}}`);
  const reword = (text) =>
    wording
      .reduce((text, [from, to]) => text.replace(from, to), text)
      .replace(/{@link\s(\w+)}/g, link);
  return {
    prose: reword(prose),
    tags: tags.filter((tag) => !tag.startsWith('@example')).map(reword),
  };
}

function completed(door, inherited, { remark, parameters = {} }) {
  const tags = new Map(inherited.tags.map((tag) => [subjectOf(tag), tag]));
  for (const name of door.parameters.filter((name) => name in parameters)) {
    const subject = `@param ${name}`;
    tags.set(subject, `${tags.get(subject) ?? subject} ${parameters[name]}`);
  }
  for (const subject of tags.keys()) {
    const [tag, name] = subject.split(' ');
    if (tag === '@param' && !door.parameters.includes(name)) tags.delete(subject);
  }
  for (const tag of door.tags) tags.set(subjectOf(tag), tag);
  return {
    prose: [inherited.prose, door.prose, remark].filter(Boolean).join('\n\n'),
    tags: [...tags.values()].sort((a, b) => rankOf(a) - rankOf(b)),
  };
}

const NOTHING = { prose: '', tags: [] };
const doors = Object.fromEntries(Object.keys(FORMS).map((at) => [at, publicFunctionsIn(at)]));

/** The full comments for the doors in a file of `folder`, from the last to the first. */
function commentsFor(folder, text) {
  const comments = [];
  for (const [name, signatures] of functionsIn(text)) {
    if (!doors[folder].has(name)) continue;
    const describesItself = signatures[0].prose && hasTag(signatures[0], 'complexity');
    signatures.forEach((door, overload) => {
      const root = (!describesItself && roots.get(name).signatures[overload]) || NOTHING;
      // An editor shows the comment of the first overload for one that has none.
      if (!root.prose && !door.prose) return;
      const inherited = reworded(root, FORMS[folder], doors[folder]);
      comments.unshift({ ...door, text: print(completed(door, inherited, FORMS[folder])) });
    });
  }
  return comments;
}

/**
 * Completes the comments in `text`, which is the file at `source` or the declarations made from it.
 * `onEdit(line, removed, added)` hears of each replacement of lines, from the last to the first.
 */
export function withDescriptions(source, text, onEdit) {
  const folder = relative(lib, resolve(source, '..')).replaceAll(sep, '/');
  if (!(folder in FORMS)) return text;
  const lines = text.split('\n');
  for (const { firstLine, lastLine, text: comment } of commentsFor(folder, text)) {
    const added = comment.split('\n');
    lines.splice(firstLine, lastLine - firstLine, ...added);
    onEdit?.(firstLine, lastLine - firstLine, added.length);
  }
  return lines.join('\n');
}
