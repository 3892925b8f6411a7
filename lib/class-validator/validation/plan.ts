// Reads what class-validator has stored for a class, and sorts it by property.
import type { ValidatorConstraintInterface } from 'class-validator';
import type { Watch } from '../watch';
import { isWrapper, type Constraint, type Declaration, type Storage } from './original';

/** The options that choose among the declarations. */
export interface Selection {
  always: boolean;
  strictGroups: boolean;
  groups?: string[];
}

/** One call of a constraint. */
export interface Test {
  declaration: Declaration;
  /** The key of its message in an error's `constraints`. */
  name: string;
  isAsync: boolean;
  /** Where the constraint's instance is: here for good, or behind a getter that asks the container each time. */
  source: { readonly instance: ValidatorConstraintInterface };
  isFixed: boolean;
}

export interface Rule {
  declaration: Declaration;
  tests: Test[];
}

/** A declaration that may have a `context`, and the key of the message that the context goes with. */
export type Labelled = Pick<Test, 'declaration' | 'name'>;

export interface Property {
  name: string;
  conditions: Declaration[];
  /** `IsDefined`, which runs first, and even on values that the options skip. */
  presence: Rule[];
  rules: Rule[];
  nested: Declaration[];
  awaitsPromise: boolean;
  labels: { presence: Labelled[]; others: Labelled[]; items: Labelled[] };
}

/** A class's declarations, own and inherited. The storage chooses them, so its rules of inheritance hold. */
export function readDeclarations(storage: Storage, type: unknown, selection: Selection, watch: Watch): Declaration[] {
  const { always, strictGroups, groups } = selection;
  const declarations = storage.getTargetValidationMetadatas(type, undefined, always, strictGroups, groups);
  const { validationMetadatas, constraintMetadatas } = storage;
  watch.size(validationMetadatas);
  for (const owner of validationMetadatas.keys()) {
    const isOwner = owner === type || (type as { prototype: unknown }).prototype instanceof (owner as typeof Object);
    if (isOwner) watch.entry(validationMetadatas, owner);
  }
  for (const { constraintCls } of declarations) {
    if (typeof constraintCls === 'function' && !isWrapper(constraintCls))
      watch.entry(constraintMetadatas, constraintCls);
  }
  return declarations;
}

export function planProperty(storage: Storage, name: string, declarations: Declaration[]): Property {
  const ofType = (type: string): Declaration[] => declarations.filter((declaration) => declaration.type === type);
  const toRule = (declaration: Declaration): Rule => ({
    declaration,
    tests: storage.getTargetValidatorConstraints(declaration.constraintCls).map((one) => toTest(declaration, one)),
  });
  const label = (declaration: Declaration): Labelled => ({
    declaration,
    name: (declaration.type === 'customValidation' && toRule(declaration).tests[0]?.name) || declaration.type,
  });
  const [presence, nested] = [ofType('isDefined'), ofType('nestedValidation')];
  const others = declarations.filter(({ type }) => type !== 'isDefined' && type !== 'whitelistValidation');
  return {
    name,
    conditions: ofType('conditionalValidation'),
    presence: presence.map(toRule),
    rules: ofType('customValidation').map(toRule),
    nested,
    awaitsPromise: ofType('promiseValidation').length > 0,
    // The rules come twice, so that their contexts win over any other under the same key.
    labels: {
      presence: presence.map(label),
      others: [...others, ...ofType('customValidation')].map(label),
      items: nested.map(label),
    },
  };
}

function toTest(declaration: Declaration, constraint: Constraint): Test {
  const isFixed = isWrapper(constraint.target);
  return {
    declaration,
    name: constraint.name || declaration.type,
    isAsync: constraint.async,
    source: isFixed ? { instance: new constraint.target() } : constraint,
    isFixed,
  };
}
