// Compiled with the web's types only.
import type { Upload } from 'dtogate';
import 'dtogate/locales/de';
import { toJsonSchema } from 'dtogate/openapi';
import { SignUp } from './sign-up';

export const schema: object = toJsonSchema(SignUp);

// @ts-expect-error Nothing has brought Node's types in.
void Buffer;

export async function read(upload: Upload): Promise<Response[]> {
  const [bytes, stream] = [await upload.buffer(), upload.stream()];
  // @ts-expect-error It is no Buffer, and not `any`.
  bytes.readUInt8(0);
  // @ts-expect-error It is no Readable, and not `any`.
  stream.pipe();
  return [new Response(bytes), new Response(stream)];
}
