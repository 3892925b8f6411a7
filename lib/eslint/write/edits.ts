import type TS from 'typescript';
import type { Step } from '../judge/problem';
import type { Property } from '../read/mirrors';
import type { Project } from '../read/project';
import { decoratorsOf, ts } from '../read/typescript';

/** A change of a file's text, as ESLint takes it. */
export interface Edit {
  range: [number, number];
  text: string;
}

export function replace(start: number, end: number, text: string): Edit {
  return { range: [start, end], text };
}

export function insert(position: number, text: string): Edit {
  return replace(position, position, text);
}

/** Adds decorators before a property's others, or after them. They get a line each if the others have. */
export function decorate(node: Property, calls: readonly string[], where: 'first' | 'last'): Edit {
  const decorators = decoratorsOf(node);
  const last = decorators.at(-1);
  const gap = (last && /^[ \t]*(\r?\n[ \t]*)/.exec(node.getSourceFile().text.slice(last.end, node.end))?.[1]) ?? ' ';
  if (last && where === 'last') return insert(last.end, calls.map((call) => `${gap}@${call}`).join(''));
  return insert(node.getStart(), calls.map((call) => `@${call}${gap}`).join(''));
}

/** Adds rules for the value at a path: within the `Each` or the like that is written there, or in a new one. */
export function addAt(
  project: Project,
  node: Property,
  path: readonly Step[],
  calls: readonly string[],
  nameOf: (ours: string) => string,
): Edit[] | undefined {
  let written: readonly TS.Expression[] = decoratorsOf(node).map(({ expression }) => expression);
  let add = (more: readonly string[]): Edit[] => [decorate(node, more, 'last')];
  for (const [depth, step] of path.entries()) {
    const call = written.filter(ts.isCallExpression).find((one) => project.nameAt(one.expression) === step.by);
    if (!call) {
      // A second `Each` or `Dictionary` adds to one that is inherited or shared. A position or a branch cannot.
      const rest = path.slice(depth);
      if (rest.some((one) => 'index' in one)) return undefined;
      return add(rest.reduceRight((inner, { by }) => [`${nameOf(by)}(${inner.join(', ')})`], calls));
    }
    const group = 'index' in step ? call.arguments[step.index] : call;
    if (!group || ('index' in step && call.arguments.some(ts.isSpreadElement))) return undefined;
    const list = group === call ? call.arguments : ts.isArrayLiteralExpression(group) ? group.elements : undefined;
    if (!list && !ts.isCallExpression(group)) return undefined;
    written = list ?? [group];
    add = (more) =>
      list
        ? [insert(list[0]?.getStart() ?? list.pos, more.join(', ') + (list.length > 0 ? ', ' : ''))]
        : [insert(group.getStart(), `[${more.join(', ')}, `), insert(group.end, ']')];
  }
  return add(calls);
}

/** Puts other calls, or none, in the place of one that is written on this property. */
export function swap(project: Project, node: Property, call: TS.Node, calls: readonly string[]): Edit[] | undefined {
  const { parent } = call;
  if (!ts.findAncestor(call, (one) => one === node)) return undefined;
  if (ts.isDecorator(parent))
    return [calls.length > 0 ? replace(call.getStart(), call.end, calls.join(' @')) : remove(parent)];
  const holder = ts.isCallExpression(parent) ? project.nameAt(parent.expression) : undefined;
  if (holder === 'Tuple' || holder === 'AnyOf')
    return [replace(call.getStart(), call.end, calls.length === 1 ? calls[0] : `[${calls.join(', ')}]`)];
  if (!holder && !ts.isArrayLiteralExpression(parent)) return undefined;
  return [calls.length > 0 ? replace(call.getStart(), call.end, calls.join(', ')) : remove(call)];
}

/** Takes a decorator or an item of a list out, with the comma and the space after it. */
export function remove(node: TS.Node): Edit {
  const after = /^\s*(?:,\s*)?/.exec(node.getSourceFile().text.slice(node.end, node.parent.end))?.[0] ?? '';
  return replace(node.getStart(), node.end + after.length, '');
}
