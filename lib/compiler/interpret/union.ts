import { childOf } from '../../model/shapes/place';
import type { Pass, UnionPlan, ValuePlan } from '../../plan/types';
import type { Frame } from './frame';
import { walkClass } from './instance';
import { visitInstance, type VisitClass, type Visited } from './visited';

/** Turns an object into an instance of the class that its tag names. */
export function walkUnion(
  frame: Frame,
  { work }: ValuePlan,
  { key, name, branches, fault }: UnionPlan,
  index: number,
  input: Record<string, unknown>,
  isDefault: boolean,
): unknown {
  const tag = (isDefault ? childOf(input, name) : undefined) ?? childOf(input, key);
  const spelling = typeof tag === 'number' || typeof tag === 'boolean' ? String(tag) : tag;
  const chosen = branches.findIndex((branch) => branch.tag === spelling);
  if (chosen === -1) return frame.run.fail(fault, frame.place, index, tag);

  const { plan, keepsTag } = branches[chosen];
  const { prototype } = plan.shape.target;
  const out = walkClass(frame, plan, index, input, isDefault);
  // A class may give its tag by a getter.
  if (keepsTag && name in prototype) Reflect.set(out, name, tag);
  else if (keepsTag) out[name] = tag;
  // Passes know the branch by the prototype, unless a constructor has returned some other object.
  if (work.size > 0 && Object.getPrototypeOf(out) !== prototype) frame.place.noteAt(index).branch = chosen;
  return out;
}

/** Takes a pass into the branch that the walk chose. */
export function visitUnion(
  pass: Pass,
  visited: Visited,
  { branches }: UnionPlan,
  visitClass: VisitClass | undefined,
): void {
  const { note, value } = visited;
  const prototype: unknown = Object.getPrototypeOf(value);
  const branch = branches.find(
    (one, at) =>
      one.plan.work.has(pass) &&
      (note?.branch === undefined ? one.plan.shape.target.prototype === prototype : note.branch === at),
  );
  if (branch) visitInstance(pass, visited, branch.plan, visitClass);
}
