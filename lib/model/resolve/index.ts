import type { Declaration, DtoClass } from '../declarations';
import { refuse } from '../errors/definition-error';
import { className } from '../declarations/metadata';
import { features } from '../features';
import { classesIn, shapesIn, type ClassShape, type Shape } from '../shapes';
import { bindShape } from './bind';
import { requireDtoClass } from '../classes/inheritance';
import { reportDoubts } from './doubts';
import { ShapeBuilder, type ModelOptions } from './build';
import type { Scope } from './references';

export type { ModelOptions };

/** A class, or `[Class]` for a list of it. */
export type Target = DtoClass | readonly [DtoClass];

/** The model of a class or of a list of it. Throws `DefinitionError` for any mistake within. */
export function resolveTarget(target: Target, options: ModelOptions = {}): Shape {
  const isList = Array.isArray(target);
  if (isList && target.length !== 1) refuse('dtogate', 'a list is written [Class], with exactly one class');
  const dto = requireDtoClass(isList ? target[0] : target, 'dtogate');
  const nested: Declaration = { type: 'nested', target: () => dto, options: {} };
  const builder = new ShapeBuilder(options);
  const payload = builder.gathered([isList ? { type: 'each', items: [nested], options: {} } : nested], className(dto));
  return bindAll(payload, builder, options);
}

/** The model of one value with these declarations. */
export function resolveValue(declarations: readonly Declaration[], where: string, options: ModelOptions = {}): Shape {
  const builder = new ShapeBuilder(options);
  return bindAll(builder.shape(declarations, where), builder, options);
}

/** Binds the rules of every shape, now that all fields are known. */
function bindAll(payload: Shape, builder: ShapeBuilder, options: ModelOptions): Shape {
  const bound = new Set<ClassShape>();
  const tags = new Map<ClassShape, string[]>();
  const readOnly: [Shape, Scope][] = [];

  function visit(shape: Shape, scope: Scope): void {
    bindShape(shape, scope, options.instance ?? false);
    const within = shape.structure?.type === 'anyOf' ? scope : { ...scope, holder: undefined };
    for (const inner of shapesIn(shape.structure)) visit(inner, within);
    for (const inner of classesIn(shape.structure)) {
      if (shape.structure?.type === 'union') tags.set(inner, [...(tags.get(inner) ?? []), shape.structure.tag]);
      if (!bound.has(inner)) visitClass(inner, scope);
    }
  }

  function visitClass(shape: ClassShape, outer: Scope): void {
    bound.add(shape);
    const scope = { owner: shape.settings.inline ? (outer.owner ?? shape) : shape, root: outer.root ?? shape };
    for (const field of shape.fields) visit(field.shape, { ...scope, holder: { shape, field } });
    const whole = { ...shape, fields: [...shape.declared, ...shape.fields] };
    const inResponse = { owner: scope.owner === shape ? whole : scope.owner, root: outer.root ?? whole };
    for (const field of shape.declared)
      if (field.shape.settings.readOnly)
        readOnly.push([field.shape, { ...inResponse, holder: { shape: whole, field } }]);
    for (const check of builder.checks.get(shape) ?? [])
      shape.checks.push(features.classChecks.bindCheck(check, shape, scope, builder));
  }

  visit(payload, { owner: undefined, root: undefined });
  // Afterwards, since a class is bound where it is first met, and that must be in the input if it is there too.
  for (const [shape, scope] of readOnly) visit(shape, scope);
  // Last, so that a mistake comes before a doubt.
  for (const shape of bound) reportDoubts(shape, tags.get(shape) ?? []);
  return payload;
}
