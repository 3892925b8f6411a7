import { File } from 'node:buffer';
import { Email, Image, Required, toUpload, Trim, validateClass, type Upload } from 'dtogate';

class Subscriber {
  @Required() @Trim() @Email() email!: string;
}

class Avatar {
  @Image() file?: Upload;
}

function show(result: Promise<object>): Promise<void> {
  return result.then(JSON.stringify, String).then(console.log);
}

console.log('declared');
show(validateClass(Subscriber, { email: ' ada@example.com ' })).then(() =>
  show(validateClass(Avatar, { file: toUpload(new File(['GIF89a'], 'me.gif')) })),
);
