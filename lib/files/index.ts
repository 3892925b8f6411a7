export { Upload, type SaveOptions } from '../model/values/upload';
export { CopyTo, MoveTo, RemoveFile, type FileCallback, type FileDestination } from './actions';
export { Dimensions } from './dimensions';
export { Extension, FileName, FileSize, Image, IsFile, Mime } from './rules';
export type { ByteSize } from './sizes';
export { toUpload, type FormidableFile, type MulterFile, type WebFile } from './to-upload';
