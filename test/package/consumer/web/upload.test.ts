// Run by Vitest. Under jsdom, `File` and `FormData` are that library's.
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { validateClass, ValidationError } from 'dtogate';
import { expect, test } from 'vitest';
import picture from './picture.json';
import { SaveSignUp } from './save-sign-up';
import { SignUp } from './sign-up';

function formWith(avatar: File): FormData {
  const form = new FormData();
  form.append('email', 'ada@example.com');
  form.append('password', 'correct horse');
  form.append('avatar', avatar);
  return form;
}

const form = () => formWith(new File([new Uint8Array(picture)], 'me.png'));

test('a form with an image is read, and saved', async () => {
  const { avatar } = await validateClass(SignUp, form());
  expect(avatar?.type).toBe('image/png');
  expect(Buffer.from(picture).equals(await avatar!.buffer())).toBe(true);
  expect(Buffer.from(picture).equals(await buffer(avatar!.stream()))).toBe(true);
  const saved = await validateClass(SaveSignUp, form());
  expect(Buffer.from(picture).equals(readFileSync(saved.avatar!.path!))).toBe(true);
});

test('a bad one is a ValidationError', async () => {
  await expect(validateClass(SignUp, formWith(new File(['a'], 'me.png')))).rejects.toBeInstanceOf(ValidationError);
});
