/** Parsing makes about 60 bytes of each `[` or `{`, before any limit can count them. */
const MAX_CONTAINERS = 1_000_000;

/** Whether text opens so many lists and objects that it must not be given to `JSON.parse`. */
export function isTooMuchJson(text: string): boolean {
  if (text.length <= MAX_CONTAINERS) return false;
  let containers = 0;
  let isInString = false;
  for (let index = 0; index < text.length && containers <= MAX_CONTAINERS; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') containers++;
  }
  return containers > MAX_CONTAINERS;
}
