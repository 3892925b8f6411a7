/** PostgreSQL's single-byte encodings, where their standard name is not `windows-` and the same number. */
const LABELS: Readonly<Record<string, string>> = {
  LATIN2: 'iso-8859-2',
  LATIN3: 'iso-8859-3',
  LATIN4: 'iso-8859-4',
  LATIN6: 'iso-8859-10',
  LATIN7: 'iso-8859-13',
  LATIN8: 'iso-8859-14',
  LATIN9: 'iso-8859-15',
  ISO_8859_5: 'iso-8859-5',
  ISO_8859_6: 'iso-8859-6',
  ISO_8859_7: 'iso-8859-7',
  ISO_8859_8: 'iso-8859-8',
  KOI8R: 'koi8-r',
  KOI8U: 'koi8-u',
  WIN866: 'ibm866',
};

/** Makes the test of whether a database in this encoding can be sent a text. Any other would make it throw. */
export function textTest(encoding: string): (text: string) => boolean {
  const characters = upperHalfOf(encoding);
  const isKnown = (character: string): boolean => character < '\x80' || characters?.has(character) === true;
  return (text) => !text.includes('\0') && (characters === undefined || [...text].every(isKnown));
}

function upperHalfOf(encoding: string): Set<string> | undefined {
  const bytes = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));
  if (encoding === 'LATIN1') return new Set(bytes.toString('latin1'));
  const isWindows = /^WIN125\d$/.test(encoding);
  const label = isWindows ? encoding.replace('WIN', 'windows-') : LABELS[encoding];
  if (label === undefined) return undefined;
  // Unless they stream, some versions of Node read windows-1252 as Latin-1.
  const characters = [...new TextDecoder(label).decode(bytes, { stream: true })];
  // A byte with no character is read as U+FFFD, or in a Windows encoding as a control.
  return new Set(characters.filter((character) => character !== '\uFFFD' && !(isWindows && character < '\xA0')));
}
