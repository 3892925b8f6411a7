import { randomUUID } from 'node:crypto';
import {
  Confirmed,
  Describe,
  Dimensions,
  Email,
  Exists,
  FileSize,
  Integer,
  IsBoolean,
  IsString,
  MaxLength,
  Mime,
  MoveTo,
  Nullable,
  Password,
  Phone,
  ReadOnly,
  Required,
  ToLowercase,
  Trim,
  Unique,
  Upload,
  WriteOnly,
} from 'dtogate';
import { Printable } from '../rules';
import { avatarFolder } from './avatars';

export class CustomerParams {
  @Required() @Integer() @Exists('customers', 'id', { status: 404 }) id!: number;
}

/** What a client may change, and with the ReadOnly fields all that it is shown. */
export class Customer {
  @ReadOnly() @Required() @Integer() id!: number;

  @Describe({ example: 'customer@example.com' })
  @Required()
  @Trim()
  @ToLowercase()
  @Email()
  // PATCH /customers/5 leaves out row 5. A sign-up has no id, and leaves out none.
  @Unique('customers', { ignore: ({ request }) => request?.params.id })
  email!: string;

  @Describe({ example: 'Corner Café' }) @Required() @Trim() @MaxLength(80) @Printable() name!: string;
  @Describe({ example: '+12025550123' }) @Nullable() @Phone({ international: true }) phone?: string | null;
  @IsBoolean() newsletter: boolean = false;
  @Describe({ description: 'The path of the picture.' }) @ReadOnly() @Nullable() @IsString() avatar?: string | null;
}

export class SignUp extends Customer {
  @Describe({ example: 'a long pot of tea' })
  @WriteOnly()
  @Required()
  @Password({ minLength: 12, maxLength: 200 })
  @Confirmed()
  password!: string;

  @Describe({ example: 'a long pot of tea' }) @WriteOnly() @Required() passwordConfirmation!: string;
}

export class SetAvatar {
  @Required()
  @Mime(['png', 'jpg', 'webp'])
  @FileSize({ max: '1mb' })
  @Dimensions({ minWidth: 32, minHeight: 32 })
  // The folder is served, so the name is ours and the extension is that of the content.
  @MoveTo(avatarFolder, { name: (file) => `${randomUUID()}.${file.extension}` })
  avatar!: Upload;
}
