import type TS from 'typescript';
import { isDtoClass } from '../../model/classes/inheritance';
import type { Evaluator } from './evaluate';
import { fieldsOf } from './fields';
import { expectedAt, expectedOf, type Expected } from './types';
import { decoratorsOf, findAll, symbolAt, ts } from './typescript';

/** The exports whose arguments name classes that dtogate fills. */
const TAKES_CLASSES =
  /^(?:Nested|Union|Rules|ValidationPipe|Validated\w+|\w+Type|(?:tryV|v)alidateClass(?:Sync)?|standardSchema)$/;

/** How the rest of the program uses a class. */
export interface Uses {
  /** Whether dtogate is asked to fill it. */
  readonly isValidated: boolean;
  /** Its properties that a `Union` fills, as its tags. */
  readonly tags: readonly string[];
}

export function usesOf(evaluator: Evaluator, node: TS.ClassLikeDeclaration): Uses {
  const { program, checker } = evaluator.project;
  const [name, symbol] = [node.name?.text, node.name && symbolAt(checker, node.name)];
  if (!name || !symbol) return { isValidated: false, tags: [] };
  // The search of the text spares most files a walk.
  const mentions = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && file.text.includes(name))
    .flatMap((file) => findAll(file, ts.isIdentifier))
    .filter((one) => one.text === name && one !== node.name && symbolAt(checker, one) === symbol);
  const calls = mentions.flatMap((one) => callTaking(evaluator, one) ?? []);
  const unions = calls.filter((call) => evaluator.project.nameAt(call.expression) === 'Union');
  const tags = unions.map((call) => call.arguments?.[0] && evaluator.valueAt(call.arguments[0]));
  return {
    isValidated: calls.length > 0 || mentions.some((one) => isTypeOfInput(evaluator, one, symbol)),
    tags: tags.filter((tag) => typeof tag === 'string'),
  };
}

/** The call of ours that is given this class: as it is, in a list or an object, or from an arrow function. */
function callTaking({ project }: Evaluator, mention: TS.Node): TS.CallExpression | TS.NewExpression | undefined {
  const holders = [
    ts.isArrowFunction,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isObjectLiteralElement,
  ];
  let argument =
    ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention ? mention.parent : mention;
  while (holders.some((test) => test(argument.parent))) argument = argument.parent;
  const call = argument.parent;
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  return TAKES_CLASSES.test(project.nameAt(call.expression) ?? '') ? call : undefined;
}

/** Whether this mention makes the class the type of a validated parameter, or of a field that holds no converted value. */
function isTypeOfInput(evaluator: Evaluator, mention: TS.Node, symbol: TS.Symbol): boolean {
  const { project, mirrors } = evaluator;
  const holder = ts.findAncestor(mention.parent, (one) => !ts.isTypeNode(one) && !ts.isQualifiedName(one));
  if (holder && ts.isParameter(holder)) {
    return decoratorsOf(holder).some(
      ({ expression: call }) =>
        ts.isCallExpression(call) && call.arguments.length === 0 && project.nameAt(call.expression) !== undefined,
    );
  }
  if (!holder || !ts.isPropertyDeclaration(holder) || !isDtoClass(mirrors.of(holder.parent))) return false;
  const field = fieldsOf(evaluator, holder.parent).find(({ node }) => node === holder);
  const isFilled = field?.declarations.every((one) =>
    one.type === 'settings' ? !one.settings.any : one.type === 'presence' || one.type === 'each',
  );
  const holds = ({ members }: Expected, depth: number): boolean =>
    members.some((one) =>
      one.form === 'class'
        ? one.symbol === symbol
        : 'item' in one && depth > 0 && holds(expectedOf(project, one.item), depth - 1),
    );
  return Boolean(isFilled && field?.declarations.length) && holds(expectedAt(project, holder), 3);
}
