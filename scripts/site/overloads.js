// Leaves out an overload that only lets TypeScript infer more, as the first of `orderBy` does. Its
// parameter is a mapped type that tells a reader nothing, so the plain one after it gets its text.
import { Converter, ReflectionKind } from 'typedoc';

const onlyInfers = ({ parameters }) => parameters.some(({ type }) => type?.type === 'mapped');

function keepPlainOverloads({ project }) {
  for (const { signatures } of project.getReflectionsByKind(ReflectionKind.Function)) {
    const [first, plain] = signatures;
    if (!plain || !onlyInfers(first)) continue;
    plain.comment = first.comment;
    plain.parameters.forEach((parameter, i) => (parameter.comment = first.parameters[i].comment));
    project.removeReflection(first);
  }
}

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_END, keepPlainOverloads);
}
