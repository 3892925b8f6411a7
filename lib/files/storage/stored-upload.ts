import { realpath, rm } from 'node:fs/promises';
import { Upload, type SaveOptions, type UploadBytes, type UploadStream } from '../../model/values/upload';
import { detectType } from '../detection';
import { startOf } from '../detection/source';
import { UNKNOWN, type FileType } from '../detection/types';
import { bufferOf, streamOf, type Content } from '../content';
import { withoutFolders } from './names';
import { save } from './save';

/** An upload whose bytes are in memory or on this machine's disk. */
export class StoredUpload extends Upload {
  readonly name: string;
  readonly size: number;
  /** An own property, since class-transformer, which frameworks run on a response, sees no getter and no `toJSON`. */
  type: string;
  /** Its bytes, or why they are gone. */
  #content: Content | string;
  #copies: readonly string[] = [];
  #detected: FileType = UNKNOWN;
  #detection: Promise<void> | undefined;
  #isMoved = false;

  constructor(name: string, size: number, content: Content) {
    super();
    this.name = withoutFolders(name);
    this.size = size;
    this.type = UNKNOWN.type;
    this.#content = content;
  }

  /** All that detection found. */
  get detected(): FileType {
    return this.#detected;
  }

  get extension(): string {
    return this.#detected.extension;
  }

  get path(): string | undefined {
    return typeof this.#content === 'object' && 'path' in this.#content ? this.#content.path : undefined;
  }

  get copies(): readonly string[] {
    return this.#copies;
  }

  async buffer(): Promise<UploadBytes> {
    return bufferOf(this.#bytes());
  }

  stream(): UploadStream {
    return streamOf(this.#bytes());
  }

  /** Its first `length` bytes. */
  head(length: number): Promise<Uint8Array> {
    return startOf(this.#bytes(), length);
  }

  async moveTo(folder: string, options?: SaveOptions): Promise<string> {
    const source = this.path && (await realpath(this.path));
    const path = await this.#save(folder, options, true);
    [this.#content, this.#isMoved] = [{ path }, true];
    if (source && source !== (await realpath(path))) await rm(source, { force: true });
    return path;
  }

  async copyTo(folder: string, options?: SaveOptions): Promise<string> {
    const path = await this.#save(folder, options, false);
    this.#copies = [...this.#copies, path];
    return path;
  }

  remove(): Promise<void> {
    return this.#drop('it was removed');
  }

  detect(): Promise<void> {
    return (this.#detection ??= this.#detect());
  }

  /** Ends the life of a temporary file, unless it was moved. One in memory ends too, so that size changes nothing. */
  async release(): Promise<void> {
    if (this.#isMoved || typeof this.#content === 'string') return;
    await this.#drop('its request is over; read it before the response ends, or keep it with MoveTo');
  }

  async #detect(): Promise<void> {
    this.#detected = await detectType(this.#bytes(), this.name);
    this.type = this.#detected.type;
  }

  async #drop(reason: string): Promise<void> {
    const { path } = this;
    this.#content = reason;
    if (path !== undefined) await rm(path, { force: true });
  }

  #save(folder: string, { name = this.name, overwrite }: SaveOptions = {}, isMove: boolean): Promise<string> {
    if (typeof folder !== 'string' || folder === '') throw new TypeError('The folder for an upload must be a path');
    if (typeof name !== 'string') throw new TypeError('The name for an upload must be text');
    return save(this.#bytes(), { folder, name, overwrite: overwrite === true, isMove });
  }

  #bytes(): Content {
    if (typeof this.#content === 'object') return this.#content;
    throw new Error(`The upload ${JSON.stringify(this.name)} cannot be read: ${this.#content}`);
  }
}
