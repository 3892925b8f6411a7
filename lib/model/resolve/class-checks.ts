import { setting, type ClassCheck } from '../declarations';
import { className } from '../declarations/metadata';
import { refuse } from '../errors/definition-error';
import { didYouMean } from '../errors/suggest';
import type { ClassShape } from '../shapes';
import { bindRule } from './bind';
import type { ShapeBuilder } from './build';
import { findField, type Scope } from './references';

/** A rule on a whole instance, with the field that it is reported on. */
export function bindCheck(
  { use, field: name }: ClassCheck,
  { target, fields }: ClassShape,
  scope: Scope,
  builder: ShapeBuilder,
): ClassShape['checks'][number] {
  const where = className(target);
  const field = name === undefined ? undefined : findField(fields, name);
  if (name !== undefined && !field) {
    const names = fields.map((one) => one.name);
    refuse(where, `Check reports on "${name}", which is not a declared field${didYouMean(name, names)}`);
  }
  const subject = builder.shape([setting({ label: field?.shape.settings.label })], where);
  return { field, rule: bindRule(use, { ...subject, kind: 'object' }, scope) };
}
