// Gives each parameter a text. It warns of one that is left with no text or with an untold default,
// and of overloads that read alike.
import { Comment, Converter, MinimalSourceFile, ReflectionKind } from 'typedoc';
import { COMMON, DEFAULTS } from './common-parameters.js';
import { fileOf } from './guides.js';

const textOf = ({ comment }) => Comment.combineDisplayParts(comment?.summary);

const hidesDefault = (parameter) =>
  parameter.flags.isOptional &&
  !parameter.defaultValue &&
  !/default|without/i.test(textOf(parameter));

const isInType = (part) =>
  part.kindOf(ReflectionKind.TypeLiteral) || (part.parent && isInType(part.parent));
const isAliased = ({ parent: type }) =>
  type.parent.kindOf(ReflectionKind.TypeAlias) && type.parent.type.declaration === type;

/** The signatures whose parameters a page lists, which are not those that are part of a type. */
const signaturesIn = (project) =>
  project
    .getReflectionsByKind(ReflectionKind.CallSignature | ReflectionKind.ConstructorSignature)
    .filter((signature) => !isInType(signature) || isAliased(signature));

/** As text. For a type parameter, what it extends. */
function typeOf({ type, parent }) {
  return String(parent.typeParameters?.find(({ name }) => name === type.name)?.type ?? type);
}

function lookUp(table, parameter) {
  const text = Object.hasOwn(table, parameter.name) ? table[parameter.name] : undefined;
  return typeof text === 'function' ? text(typeOf(parameter)) : text;
}

const commonText = (parameter) =>
  COMMON.filter(([files]) => files.test(fileOf(parameter.parent)))
    .map(([, table]) => lookUp(table, parameter))
    .find(Boolean);

const namesakeOf = ({ name, parent }) =>
  parent.parent.signatures
    .flatMap((overload) => overload.parameters)
    .find((parameter) => parameter.name === name && textOf(parameter));

function describeParameters({ project, converter }) {
  const append = (parameter, text) => {
    const source = new MinimalSourceFile(text, fileOf(parameter.parent));
    const { content } = converter.parseRawComment(source, project.files);
    parameter.comment ??= new Comment();
    parameter.comment.summary.push({ kind: 'text', text: textOf(parameter) && ' ' }, ...content);
  };
  const parameters = signaturesIn(project).flatMap((signature) => signature.parameters);
  // An overload need not repeat what another says.
  for (const parameter of parameters.filter((parameter) => !textOf(parameter)))
    parameter.comment = namesakeOf(parameter)?.comment.clone();

  for (const parameter of parameters) {
    const common = !textOf(parameter) && commonText(parameter);
    if (common) append(parameter, common);
    // TypeDoc writes this for a default that is not a literal.
    if (parameter.defaultValue === '...') delete parameter.defaultValue;
    const fallback = hidesDefault(parameter) && textOf(parameter) && lookUp(DEFAULTS, parameter);
    if (fallback) append(parameter, fallback);
  }
}

function check(project, logger) {
  const faults = new Set();
  for (const signature of signaturesIn(project)) {
    const { name, parent, parameters } = signature;
    const place = `${fileOf(signature)}: ${name}`;
    for (const parameter of parameters) {
      if (!textOf(parameter)) faults.add(`${place} needs a \`@param\` for ${parameter.name}`);
      else if (hidesDefault(parameter))
        faults.add(
          `${place} must say what ${parameter.name} is "by default", or happens "without" it`,
        );
    }
    if (
      parent.signatures.some((other) => other !== signature && textOf(other) === textOf(signature))
    )
      faults.add(`${place} has overloads that read alike; give each a comment`);
  }
  for (const fault of faults) logger.warn(fault);
}

export function load(app) {
  // After comments are inherited, and before their links are resolved.
  app.converter.on(Converter.EVENT_RESOLVE_END, describeParameters, -250);
  app.on('validateProject', (project) => check(project, app.logger));
}
