import type TS from 'typescript';
import { declarationsOf } from '../../model/classes/inheritance';
import { setting, type DtoClass } from '../../model/declarations';
import { declarationsIn } from '../../model/declarations/decorator';
import { isPlainObject } from '../../model/values/kinds';
import { isInstanceOf } from '../judge/instances';
import { judgeValue } from '../judge/value';
import type { Evaluator } from '../read/evaluate';
import { hasMistake } from '../read/fields';
import { isClosure, resultOf } from '../read/functions';
import { libraryFunction } from '../read/library';
import { expectedAt, expectedOf, propertiesOf, type Expected } from '../read/types';
import { decoratorsOf, findAll, ts } from '../read/typescript';
import { insert, replace, type Edit } from '../write/edits';
import type { Change } from '../write/remedies';
import { group, Unwritable } from '../write/rules';
import { createRule } from './create';
import type { Finding } from './report';
import { PROBLEM_MESSAGES, wordsFor } from './wording';

type Call = TS.CallExpression | TS.NewExpression;
type Parameter = TS.ParameterDeclaration & { type: TS.TypeNode };

export const matchParameterType = createRule({
  description: 'Require that a validated parameter has the type of what it is given',
  messages: {
    ...PROBLEM_MESSAGES,
    otherClass: "'{{name}}' is checked as '{{given}}', but its type is '{{type}}'.",
    notEmitted: "TypeScript emits no DTO class for the type '{{type}}' of '{{name}}', so the decorator must name one.",
    partial: "Under \"partial\" any field of '{{name}}' may be absent, but its type '{{type}}' says otherwise.",
  },
  find: (evaluator, file) =>
    findAll(file, ts.isParameter)
      .filter((parameter): parameter is Parameter => parameter.type !== undefined)
      .flatMap((parameter) =>
        decoratorsOf(parameter)
          .flatMap((decorator) => findAll(decorator, ts.isCallOrNewExpression))
          .flatMap((call) => {
            const name = evaluator.project.nameAt(call.expression) ?? '';
            if (name === 'ValidatedParam') return judgeParam(evaluator, parameter, call);
            return /^Validat(?:ed|ionPipe$)/.test(name) ? judgePart(evaluator, parameter, call) : [];
          }),
      ),
});

/** A parameter that is given a whole part of the request, by `@ValidatedBody(A)` or by `new ValidationPipe(A)`. */
function judgePart(evaluator: Evaluator, parameter: Parameter, call: Call): Finding[] {
  const { project, mirrors } = evaluator;
  const expected = expectedAt(project, parameter);
  const nodes = call.arguments ?? ([] as readonly TS.Expression[]);
  const values = nodes.map((one) => evaluator.valueAt(one));
  const argument = isPlainObject(values[0]) ? undefined : nodes[0];
  const data = { name: parameter.name.getText(), type: parameter.type.getText() };
  const finding = { node: parameter.type, data, suggestions: [] };
  const naming = namingClass(evaluator, call, argument, expected);

  const emitted = mirrors.emittedFor(parameter.type);
  const given = argument ? (isClosure(values[0]) ? resultOf(values[0]) : values[0]) : emitted;
  const isList = Array.isArray(given);
  const target: unknown = isList ? given[0] : given;
  const instance = typeof target === 'function' ? mirrors.typeOf(target) : undefined;
  // With no class a pipe also takes plain values, and what it refuses it says at start-up.
  if (!instance)
    return argument || ts.isNewExpression(call) ? [] : [{ ...finding, messageId: 'notEmitted', fix: naming }];
  if (expected.isOpen || expected.isUnknowable) return [];

  const isPartial = values.some((one) => isPlainObject(one) && (one.partial === true || one.partial === 'deep'));
  const declaration = instance.symbol?.valueDeclaration;
  const retyping: Change = (writer) => {
    // The type of a schema or of a derived class has no name.
    const isNamed = declaration !== undefined && ts.isClassLike(declaration);
    const name = (isNamed && writer.imports.value(instance.symbol)) || unwritable();
    const type = `${isPartial ? `Partial<${name}>` : name}${isList ? '[]' : ''}`;
    // `Partial<A>` is emitted as `Object`, so the decorator has to name the class.
    const named = argument ? [] : [withClass(call, undefined, name)];
    return {
      title: `Change the type to ${type}`,
      edits: [...named, replace(parameter.type.getStart(), parameter.type.end, type)],
    };
  };
  const candidates = expected.members.flatMap((member) => {
    if (!isList) return member.kind === 'object' ? [member] : [];
    return member.form === 'list' ? expectedOf(project, member.item).members : [];
  });
  const isAnyList =
    isList && expected.members.some((one) => one.form === 'list' && expectedOf(project, one.item).isOpen);
  const match = candidates.find(({ form, type }) => form === 'record' || isInstanceOf(evaluator, instance, type));
  if (!match && !isAnyList) {
    const shown = `${project.checker.typeToString(instance)}${isList ? '[]' : ''}`;
    return [{ ...finding, messageId: 'otherClass', data: { ...data, given: shown }, suggestions: [retyping, naming] }];
  }
  const { fields } = declarationsOf(
    declaration && ts.isClassLike(declaration) ? mirrors.of(declaration) : (target as DtoClass),
  );
  const promised = isPartial && match ? [...propertiesOf(project, match.type)] : [];
  const isBroken = promised.some(([name, { allowsAbsence }]) => fields.has(name) && !allowsAbsence);
  return isBroken ? [{ ...finding, messageId: 'partial', suggestions: [retyping] }] : [];
}

/** Makes the decorator name the class that the parameter's type does. */
function namingClass(
  { project }: Evaluator,
  call: Call,
  argument: TS.Expression | undefined,
  expected: Expected,
): Change {
  return (writer) => {
    const [outer, other] = expected.members;
    const isList = outer?.form === 'list';
    const [member, another] = isList ? expectedOf(project, outer.item).members : [outer];
    const isPartial = member?.type.aliasSymbol?.name === 'Partial';
    const [whole] = isPartial
      ? expectedOf(project, (member.type.aliasTypeArguments as TS.Type[])[0]).members
      : [member];
    if (other || another || (whole?.form !== 'class' && whole?.form !== 'shape')) throw new Unwritable();
    const name =
      whole.form === 'class'
        ? (writer.imports.value(whole.symbol) ?? unwritable())
        : writer.call('defineSchema', writer.schema(member.type));
    const declaration = whole.form === 'class' ? whole.symbol.valueDeclaration : undefined;
    const isLater = declaration?.getSourceFile() === call.getSourceFile() && declaration.pos > call.pos;
    const text = `${isLater && ts.isCallExpression(call) ? '() => ' : ''}${isList ? `[${name}]` : name}`;
    return { title: `Check it as ${text}`, edits: [withClass(call, argument, text)] };
  };
}

function withClass(call: Call, argument: TS.Expression | undefined, text: string): Edit {
  if (argument) return replace(argument.getStart(), argument.end, text);
  const [options] = call.arguments ?? [];
  return options ? insert(options.getStart(), `${text}, `) : insert(call.end - 1, text);
}

/** `@ValidatedParam('id', rules)`. A route's param is always there, and never null. */
function judgeParam(evaluator: Evaluator, parameter: Parameter, call: Call): Finding[] {
  const { project, mirrors } = evaluator;
  const rules = call.arguments?.[1];
  const decorator = rules && resultOf(() => libraryFunction('Rules')?.(evaluator.valueAt(rules)));
  const declarations = declarationsIn([decorator], '');
  if (!rules || hasMistake(declarations)) return [];
  const part = [setting({ emittedType: mirrors.emittedFor(parameter.type) }), ...declarations];
  const expected = { ...expectedAt(project, parameter), allowsNull: false };
  return judgeValue({ evaluator, part, expected, path: [] }).map((problem) => {
    const isMissing = problem.path.length === 0 && (problem.id === 'unchecked' || problem.id === 'unlisted');
    const change: Change = (writer) => {
      const calls = writer.content(expected);
      const text = group(isMissing ? [rules.getText(), ...calls] : calls);
      return { title: `Replace the rules with ${text}`, edits: [replace(rules.getStart(), rules.end, text)] };
    };
    const data = wordsFor(project, parameter.name.getText(), problem);
    const remedies = isMissing && !problem.isDeliberate ? { fix: change, suggestions: [] } : { suggestions: [change] };
    return { node: parameter.type, messageId: problem.id, data, ...remedies };
  });
}

function unwritable(): never {
  throw new Unwritable();
}
