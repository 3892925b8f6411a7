import { ofType, type Declaration, type StructureDeclaration } from '../declarations';

/** All that is declared for one value: a field, an item, a position or a branch. */
export type Part = readonly Declaration[];

/** `'*'` for every item, the index of a position or of a branch of `AnyOf`, or a value of a union's tag. */
export type PartKey = string | number;

export function isStructure(declaration: Declaration): declaration is StructureDeclaration {
  return 'options' in declaration && !('definition' in declaration);
}

/**
 * The values that a structure holds directly. A branch of `Union` reads as a `Nested`, and `Nested` has no parts:
 * classes may be recursive, so a descent stops at each, and its fields are read when the class itself is built.
 */
export function partsOf(structure: StructureDeclaration): ReadonlyMap<PartKey, Part> {
  switch (structure.type) {
    case 'each':
    case 'dictionary':
      return new Map([['*', structure.items]]);
    case 'positions':
      return structure.positions;
    case 'anyOf':
      return new Map(structure.branches.entries());
    case 'union':
      return new Map([...structure.branches].map(([tag, target]) => [tag, [{ type: 'nested', target, options: {} }]]));
    case 'nested':
      return new Map();
  }
}

/** A copy of a structure with each part changed. A position or a branch that becomes `undefined` is left out. */
export function mapParts<Structure extends StructureDeclaration>(
  structure: Structure,
  change: (part: Part, key: PartKey) => Part | undefined,
): Structure {
  return mergeParts(structure, structure, (part = [], _, key) => change(part, key));
}

/** A copy of `first` with one part for each key that either structure has. The two are of one type. */
export function mergeParts<Structure extends StructureDeclaration>(
  first: Structure,
  second: Structure,
  merge: (first: Part | undefined, second: Part | undefined, key: PartKey) => Part | undefined,
): Structure {
  const [these, those] = [partsOf(first), partsOf(second)];
  const parts = [...new Set([...these.keys(), ...those.keys()])].flatMap((key): [PartKey, Part][] => {
    const part = merge(these.get(key), those.get(key), key);
    return part ? [[key, part]] : [];
  });
  return withParts(first, parts) as Structure;
}

function withParts(structure: StructureDeclaration, parts: readonly [PartKey, Part][]): StructureDeclaration {
  switch (structure.type) {
    case 'each':
    case 'dictionary':
      return { ...structure, items: parts.flatMap(([, part]) => part) };
    case 'positions':
      return { ...structure, positions: new Map((parts as [number, Part][]).toSorted(([a], [b]) => a - b)) };
    case 'anyOf':
      return { ...structure, branches: parts.map(([, part]) => part) };
    case 'union':
      return {
        ...structure,
        branches: new Map(parts.flatMap(([tag, part]) => ofType(part, 'nested').map((one) => [`${tag}`, one.target]))),
      };
    case 'nested':
      return structure;
  }
}
