import { setting, settingsOf, type Declaration, type PresenceUse, type RuleUse } from '../declarations';
import type { Demand } from '../definitions';
import type { Part } from './parts';

/** Whether a declaration is a presence rule that makes one of these demands, with or without a condition. */
export function demands(declaration: Declaration, ...wanted: Demand[]): declaration is PresenceUse {
  return declaration.type === 'presence' && wanted.includes(declaration.definition.demand);
}

/** Whether a part makes one of these demands with no condition. */
export function alwaysDemands(part: Part, ...wanted: Demand[]): boolean {
  return part.some((one) => demands(one, ...wanted) && !one.definition.condition && !one.options.when);
}

/** Whether a tuple may end before this position. */
export function mayBeLeftOut(position: Part): boolean {
  return alwaysDemands(position, 'optional') || settingsOf(position).default !== undefined;
}

/**
 * The same rules for a value that is sent, but none for an absent one, and no default. `partial` does this for
 * a whole field; this does it for some of a field's declarations, so that the others can still ask for the field.
 * The rules among `spared` stay as they are.
 */
export function onlyIfSent(part: Part, spared: Part = []): Declaration[] {
  const isNullable = alwaysDemands(part, 'nullable');
  return part.map((one): Declaration => {
    if (one.type === 'settings') {
      const { default: _default, implied: _implied, ...others } = one.settings;
      return setting(others);
    }
    if (spared.includes(one)) return one;
    // Unlike a `when`, this demand can be written in JSON Schema. It differs only in that it always refuses null.
    if (one.type === 'presence' && !isNullable && alwaysDemands([one], 'required'))
      return { ...one, definition: { ...one.definition, demand: 'filled' } };
    if (one.type === 'rule') return one.definition.implicit ? whenSent(one) : one;
    return demands(one, 'required', 'present') ? whenSent(one) : one;
  });
}

function whenSent<Use extends RuleUse | PresenceUse>(use: Use): Use {
  const { when } = use.options;
  const options: Use['options'] = {
    ...use.options,
    when: (value, context) => value !== undefined && (when ? when(value, context) : true),
  };
  return { ...use, options };
}
