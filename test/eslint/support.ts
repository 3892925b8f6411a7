import type { Linter } from 'eslint';
import type { CompilerOptions } from 'typescript';
import * as dtogate from 'dtogate';
import { LEGACY_DECORATORS } from '../support/compile';
import { loadTool } from '../support/tools';

export interface Project {
  read(name: string): string;
  lint(name: string, text?: string): Linter.LintMessage[];
  fix(name: string): Linter.LintMessage[];
  compileErrors(name: string): string[];
}

export const tools = loadTool<{
  createProject(files: Record<string, string>, options: CompilerOptions, config?: Linter.Config): Project;
  Linter: typeof Linter;
  parser: Linter.Parser;
  plugin: typeof import('dtogate/eslint');
}>('../../eslint/linter.cjs');

export const MODES = [
  ['legacy', LEGACY_DECORATORS],
  ['standard', {}],
] as const;

export const IMPORT_ALL = `import { ${Object.keys(dtogate).join(', ')} } from 'dtogate';`;

export function project(
  files: Record<string, string> | string,
  options: CompilerOptions = LEGACY_DECORATORS,
  config?: Linter.Config,
): Project {
  return tools.createProject(typeof files === 'string' ? { 'a.ts': files } : files, options, config);
}

export function applied(
  text: string,
  { range: [start, end], text: added }: { range: readonly number[]; text: string },
): string {
  return text.slice(0, start) + added + text.slice(end);
}

/** Each report as its id and the line that it is on. */
export function reports(linted: Project, name = 'a.ts'): string[] {
  const lines = linted.read(name).split('\n');
  return linted.lint(name).map(({ messageId, message, line }) => `${messageId ?? message}: ${lines[line - 1].trim()}`);
}

/** The file after `--fix`, which must leave nothing to report and code that compiles. */
export function fixed(linted: Project, name = 'a.ts'): string {
  linted.fix(name);
  expect(reports(linted, name)).toEqual([]);
  expect(linted.compileErrors(name)).toEqual([]);
  return linted.read(name);
}

/** Declares each member in a class of its own, one to a line, after `head`. */
export function classesOf(head: string, members: readonly string[]): string {
  return [
    head,
    ...members.map((member, index) => (/^class /.test(member) ? member : `class C${index} { ${member} }`)),
  ].join('\n');
}

/** The members of `classesOf` again. */
export function membersIn(text: string, count: number): string[] {
  return text
    .split('\n')
    .slice(-count)
    .map((line) => line.replace(/^class C\d+ \{ (.*) \}$/, '$1'));
}

/** Types for the tables' members to use. */
export const HEAD = `${IMPORT_ALL}
enum Role { Member = 'member', Admin = 'admin' }
enum Level { Low, High }
const enum Side { Left = 'l', Right = 'r' }
class Address { @Required() @IsString() city!: string }
class Person { @Required() @IsString() name!: string; @Integer() age?: number }
class Card { declare method: 'card'; @Required() @IsString() token!: string }
class Debit { declare method: 'debit'; @Required() @Iban() iban!: string }
interface Point { x: number; label?: string }
interface Tree { children: Tree[] }
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
const SIZES = ['s', 'm'] as const;
const Even = defineRule({ name: 'even', accepts: ['number'], message: 'x', test: () => (value) => value % 2 === 0 });
const Known = defineRule({ name: 'known', message: 'x', test: () => (value) => value === 'a' });
const required = Required();
const emailRules = [Trim(), Email()] as const;
const EmailField = (max = 80) => Rules(Required(), Email(), MaxLength(max));
const Maybe = (optional: boolean) => (optional ? Optional() : Required());
function Name() { return (target: any, key: any) => { for (const one of [Required(), IsString()]) one(target, key); }; }
declare function translate(key: string): string;
declare const fromSettings: string[];
declare const flag: boolean;
declare const Foreign: () => (target: any, key: any) => void;`;
