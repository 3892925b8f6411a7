import { refuse } from '../model/errors/definition-error';
import type { Shape } from '../model/shapes';
import { isPlainObject, type Kind } from '../model/values/kinds';
import { choiceWriter } from './choice';
import { dictionaryForm, isList, isMap, listForm, withListedKeys } from './containers';
import { filteredKinds, isLeftUndescribed, SINGLE_KINDS } from './contents';
import { MISSING, wrongKind } from './fault';
import { classForm, hasFields, unionForm } from './instances';
import { singleForm, spelledForms } from './singles';
import type { Builder, Form, Writer } from './writer';

/** The forms of a value, by the order in which they are tried. */
interface Forms {
  readonly singles: readonly Form[];
  readonly spelled: readonly Form[];
  readonly containers: readonly Form[];
}

/** The writer of a value that may also be absent or null. */
export function valueWriter(shape: Shape, isRequired: boolean, builder: Builder): Writer {
  const { singles, spelled, containers } = formsOf(shape, undefined, builder);
  const forms = [...singles, ...spelled, ...(containers.length > 1 ? [anyOf(containers)] : containers)];
  const names = new Set([...singles, ...containers].map(({ name }) => name));
  const expected = [...names].join(' or ') || 'left out';
  const { nullable } = shape;

  const writeUnusual: Writer = (value, depth, trial) => {
    if (value === null && nullable) return null;
    if (value === undefined || value === null) {
      if (isRequired) throw value === null ? wrongKind(expected, value) : MISSING;
      // A row has null where an optional field is absent.
      if (trial && value === null) trial.doubts++;
      return undefined;
    }
    const form = forms.find(({ fits }) => fits(value));
    if (!form) throw wrongKind(expected, value);
    return form.write(value, depth, trial);
  };
  if (forms.length === 0) return writeUnusual;
  const [{ fits, write }] = forms;
  return (value, depth, trial) => (fits(value) ? write(value, depth, trial) : writeUnusual(value, depth, trial));
}

/** `around` is the kind that is declared beside the `AnyOf` of which this is a branch. */
function formsOf(shape: Shape, around: Kind | undefined, builder: Builder): Forms {
  const kind = shape.kind ?? around;
  const { structure, settings } = shape;
  if ((around && kind !== around) || isLeftUndescribed({ ...shape, kind }))
    return { singles: [], spelled: [], containers: [] };
  const filtered = filteredKinds(shape);
  if (kind === 'file' && filtered.length === 0) refuse(shape.where, 'a file cannot be sent as JSON; add WriteOnly');

  const isSingle = kind !== undefined && SINGLE_KINDS.includes(kind);
  const isChoice = structure?.type === 'anyOf';
  const branches = isChoice && !isSingle ? structure.branches.map((branch) => formsOf(branch, kind, builder)) : [];
  // A field of no known kind takes every single value. With no emitted types that may be a date.
  const kinds = isSingle ? [kind] : kind === undefined && !isChoice ? SINGLE_KINDS : [];
  const isOpen = !structure && (kind === 'object' || kind === 'array' || (settings.any === true && !kind));
  return {
    singles: [
      ...kinds.map((one) => singleForm(one, shape)),
      ...branches.flatMap(({ singles }) => singles),
      ...filtered.map((one) => singleForm(one, shape)),
    ],
    spelled: [...spelledForms(shape), ...branches.flatMap(({ spelled }) => spelled)],
    containers: [
      ...(isOpen ? [withListedKeys(openForm(kind, builder), shape)] : structureForms(shape, builder)),
      ...branches.flatMap(({ containers }) => containers),
    ],
  };
}

function structureForms(shape: Shape, builder: Builder): Form[] {
  const { structure } = shape;
  switch (structure?.type) {
    case 'class':
      return [classForm(structure.shape, builder)];
    case 'union':
      return [unionForm(structure, builder)];
    case 'list':
      return [listForm(structure, builder)];
    case 'dictionary':
      return [withListedKeys(dictionaryForm(structure, builder), shape)];
    default:
      return [];
  }
}

/** A list or an object of which nothing more is declared. */
function openForm(kind: Kind | undefined, { freeForm }: Builder): Form {
  if (kind === 'array') return { name: 'a list', fits: isList, write: freeForm };
  if (kind === undefined)
    return { name: 'JSON data', fits: (value) => typeof value === 'object' && value !== null, write: freeForm };
  return {
    name: 'an object',
    fits: (value) => hasFields(value) || isMap(value),
    write(value, depth, trial) {
      const json = freeForm(value, depth, trial);
      if (!isPlainObject(json)) throw wrongKind('an object in JSON too', value);
      return json;
    },
  };
}

function anyOf(forms: readonly Form[]): Form {
  return { name: '', fits: (value) => forms.some(({ fits }) => fits(value)), write: choiceWriter(forms) };
}
