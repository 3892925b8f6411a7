import type { Rule, SourceCode } from 'eslint';
import type TS from 'typescript';
import { Evaluator } from '../read/evaluate';
import { Project } from '../read/project';
import { loadTypeScript } from '../read/typescript';
import { report, type Finding } from './report';

const NEEDS_TYPES =
  "dtogate's rules need type information. Install typescript-eslint, use one of its configs for this file, and set " +
  'languageOptions: { parserOptions: { projectService: true } }.';

/** What typescript-eslint's parser hands to rules. */
interface ParserServices {
  readonly program?: TS.Program | null;
  readonly esTreeNodeToTSNodeMap?: { get(node: unknown): TS.Node };
}

interface Definition<Options> {
  readonly description: string;
  readonly messages: Record<string, string>;
  readonly options?: Record<keyof Options, object>;
  find(evaluator: Evaluator, file: TS.SourceFile, options: Options): Finding[];
}

/** What has been read of each program, by whether it emits types. */
const evaluators = new WeakMap<TS.Program, Map<boolean, Evaluator>>();

/** The files that have been told of their missing types, so that only one rule says it. */
const told = new WeakSet<SourceCode>();

export function createRule<Options = object>({
  description,
  messages,
  options,
  find,
}: Definition<Options>): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description, recommended: true },
      fixable: 'code',
      hasSuggestions: true,
      schema: options ? [{ type: 'object', properties: options, additionalProperties: false }] : [],
      messages: { ...messages, needsTypes: NEEDS_TYPES, suggestion: '{{title}}' },
    },
    create(context) {
      const { sourceCode } = context;
      const { program, esTreeNodeToTSNodeMap: nodes }: ParserServices = sourceCode.parserServices ?? {};
      if (!program || !nodes) {
        return {
          // A file with no decorators, such as a tool's settings, may well be linted without types.
          Decorator(node: Rule.Node): void {
            if (!told.has(sourceCode)) context.report({ node, messageId: 'needsTypes' });
            told.add(sourceCode);
          },
        };
      }
      return {
        Program(node): void {
          const file = nodes.get(node) as TS.SourceFile;
          loadTypeScript(file);
          const evaluator = evaluatorFor(program, context.settings.dtogate);
          report(context, evaluator.project, file, find(evaluator, file, (context.options[0] ?? {}) as Options));
        },
      };
    },
  };
}

function evaluatorFor(program: TS.Program, settings: unknown = {}): Evaluator {
  const { experimentalDecorators, emitDecoratorMetadata } = program.getCompilerOptions();
  const { emittedTypes = Boolean(experimentalDecorators && emitDecoratorMetadata), ...others } = settings as {
    emittedTypes?: unknown;
  };
  if (typeof emittedTypes !== 'boolean' || Object.keys(others).length > 0)
    throw new Error('settings.dtogate takes only "emittedTypes", which is true or false');
  const known = evaluators.get(program) ?? new Map<boolean, Evaluator>();
  evaluators.set(program, known);
  if (!known.has(emittedTypes)) known.set(emittedTypes, new Evaluator(new Project(program, emittedTypes)));
  return known.get(emittedTypes) as Evaluator;
}
