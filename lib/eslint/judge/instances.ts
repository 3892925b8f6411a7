import type TS from 'typescript';
import { declarationsOf } from '../../model/classes/inheritance';
import type { Evaluator } from '../read/evaluate';
import { ts } from '../read/typescript';

/**
 * Whether an instance of a class is of a declared type. To the compiler it is so even if the type has further optional
 * properties. Where those are the fields of another DTO, they would never be filled, so the classes were mixed up.
 */
export function isInstanceOf({ project, mirrors }: Evaluator, instance: TS.Type, declared: TS.Type): boolean {
  const declaration = declared.symbol?.valueDeclaration;
  const isClass = declaration !== undefined && ts.isClassLike(declaration);
  if (isClass && instance.symbol === declared.symbol) return true;
  if (!project.checker.isTypeAssignableTo(instance, declared)) return false;
  return (
    !isClass || [...declarationsOf(mirrors.of(declaration)).fields.keys()].every((name) => instance.getProperty(name))
  );
}
