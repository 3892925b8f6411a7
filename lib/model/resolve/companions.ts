import { ofType } from '../declarations';
import type { ClassShape, Field } from '../shapes';
import type { ShapeBuilder } from './build';
import { stageOf } from './kind';

/** Undeclared confirmations, which are filtered and converted as the field that they repeat. */
export function companionsOf(field: Field, owner: ClassShape, builder: ShapeBuilder): Field[] {
  const { key, shape } = field;
  const keys = ofType(shape.declarations, 'rule').flatMap((use) => use.definition.companions?.(key, ...use.args) ?? []);
  if (owner.fields.some((other) => keys.includes(other.key) || keys.includes(other.name))) return [];
  const declarations = ofType(shape.declarations, 'filter').filter((use) => stageOf(use) === 'before');
  return keys.map((name) => ({
    name,
    key: name,
    role: 'companion',
    repeats: field,
    shape: { ...builder.shape(declarations, shape.where), kind: shape.kind },
  }));
}
