// `Type` with a discriminator. As in the original, the discriminating key is deleted from the caller's own payload.
import type { TypeHelpOptions } from 'class-transformer';
import type { Fields, TypeDeclaration } from './original';

export function isDiscriminated(type: unknown): type is TypeDeclaration {
  if (typeof type !== 'object') return false;
  const discriminator = (type as TypeDeclaration | null)?.options?.discriminator;
  return Boolean(discriminator?.property && discriminator.subTypes);
}

/** The class of a single value. */
export function discriminate({ options }: TypeDeclaration, value: unknown, otherwise: unknown): unknown {
  const { property, subTypes } = options!.discriminator!;
  if (!(value instanceof Object && property in value)) return otherwise;
  const match = subTypes.find(({ name }) => name === (value as Fields)[property]);
  if (!options!.keepDiscriminatorProperty) delete (value as Fields)[property];
  return match ? match.value : otherwise;
}

/** The class of an item of `list`. An item that is null makes this throw, as it does the original. */
export function discriminateItem(type: TypeDeclaration, item: Fields, list: object): unknown {
  const { property, subTypes } = type.options!.discriminator!;
  const match = subTypes.find(({ name }) => name === item[property]);
  const otherwise = type.typeFunction!({
    newObject: list,
    object: item,
    property: undefined,
  } as unknown as TypeHelpOptions);
  if (!type.options!.keepDiscriminatorProperty) delete item[property];
  return match ? match.value : otherwise;
}
