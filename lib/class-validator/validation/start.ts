// Decides whether a call is compiled or left to class-validator.
import { getFromContainer, getMetadataStorage, Validator, type ValidatorOptions } from 'class-validator';
import { isAbsentOrTexts, Variants } from '../cache';
import { canGenerateCode } from '../program';
import { CompiledClasses } from './classes';
import { readDialect, type Storage } from './original';
import { Run } from './run';

// The package exports these through getters, which each call would pay for.
const original = { getFromContainer, getMetadataStorage, Validator };
const dialect = readDialect();
let current: { storage: Storage; variants: Variants<CompiledClasses> } | undefined;

/** A validation under these options, or `undefined` if only the original can do it. */
export function startRun(options: ValidatorOptions | undefined, isSync: boolean): Run | undefined {
  if (dialect === undefined || !canGenerateCode()) return undefined;
  // Every copy of class-validator shares this storage. The container's `MetadataStorage` is another, and is empty.
  const storage = original.getMetadataStorage() as unknown as Storage;
  if (storage !== current?.storage) {
    // The first copy to be used makes the storage, and before 0.14 that holds lists.
    if (!(storage.validationMetadatas instanceof Map)) return undefined;
    current = { storage, variants: new Variants() };
  }
  const groups = options?.groups;
  if (!isAbsentOrTexts(groups) || (options?.enableDebugMessages && !storage.hasValidationMetaData)) return undefined;
  const always = Boolean(options?.always);
  const strictGroups = Boolean(options?.strictGroups);
  const flags = (always ? 1 : 0) + (strictGroups ? 2 : 0);
  const classes = current.variants.get(
    groups?.length ? flags + JSON.stringify(groups) : flags,
    () => new CompiledClasses(storage, { always, strictGroups, groups: groups?.slice() }, dialect),
  );
  return classes && new Run(classes, dialect, options, isSync);
}

/** As `startRun`, for a call of a public function, which may name a schema and which a container may take over. */
export function startCall(subject: unknown, options: unknown, isSync: boolean): Run | undefined {
  if (typeof subject !== 'object' || subject === null) return undefined;
  const validator = original.getFromContainer<object | undefined>(original.Validator);
  if (validator?.constructor !== original.Validator) return undefined;
  return startRun(options as ValidatorOptions | undefined, isSync);
}
