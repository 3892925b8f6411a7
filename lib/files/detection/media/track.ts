/** What a track of a media file holds. `stills` are JPEG or PNG pictures; `other` is subtitles, chapters or metadata. */
export type Track = 'audio' | 'video' | 'stills' | 'other';

/** A part of a container, by its type and the positions at which its content starts and ends. */
export interface Section {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

/** Reads the header at a position within a section that ends at `end`. */
export type HeaderReader = (position: number, end: number) => Promise<Section>;

/** A real file needs a few dozen. One that is made of tiny sections would otherwise cost a read for each. */
const MAX_HEADERS = 2000;

/** Finds the sections of a container in which each states its type and its length, as in MP4 and Matroska. */
export class Sections {
  readonly #readHeader: HeaderReader;
  #headersLeft = MAX_HEADERS;

  constructor(readHeader: HeaderReader) {
    this.#readHeader = readHeader;
  }

  /** The sections of one type directly within another. It throws a `RangeError` for a damaged file. */
  async *within(outer: Omit<Section, 'type'>, type: string): AsyncGenerator<Section, undefined> {
    for (let position = outer.start; position < outer.end;) {
      if (--this.#headersLeft < 0) throw new RangeError('The file has too many sections');
      const section = await this.#readHeader(position, outer.end);
      if (section.end < section.start || section.end > outer.end) throw new RangeError('A section has a wrong length');
      if (section.type === type) yield section;
      position = section.end;
    }
  }

  /** The first section of each type in turn, each within the one before. */
  async find(outer: Omit<Section, 'type'>, type: string, ...inner: string[]): Promise<Section | undefined> {
    const { value: found } = await this.within(outer, type).next();
    return found && inner.length > 0 ? this.find(found, inner[0], ...inner.slice(1)) : found;
  }
}
