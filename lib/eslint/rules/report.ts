import type { Rule } from 'eslint';
import type TS from 'typescript';
import type { Project } from '../read/project';
import type { Edit } from '../write/edits';
import { Imports } from '../write/imports';
import type { Change, Remedies } from '../write/remedies';
import { RuleWriter, Unwritable } from '../write/rules';

/** One report, with the ways to mend it. */
export interface Finding extends Remedies {
  readonly node: TS.Node;
  readonly messageId: string;
  readonly data: Record<string, string>;
}

/** A change as text, with the imports that it alone needs. */
interface Written {
  readonly title: string;
  readonly edits: Edit[];
  readonly closesCycle: boolean;
}

export function report(context: Rule.RuleContext, project: Project, file: TS.SourceFile, findings: Finding[]): void {
  // ESLint joins the edits of a fix into one range, and applies no two that overlap, in at most ten passes. So each
  // fix brings the imports of all: the first pass applies one fix, and the second has no import left to change.
  const shared = new Imports(project, file);
  const fixes = findings.map(({ node, fix }) =>
    fix && tryChange(project, node, fix)?.closesCycle === false ? fix(new RuleWriter(shared, node)).edits : undefined,
  );
  const imports = shared.edits();

  findings.forEach(({ node, messageId, data, fix, suggestions, lastResort }, index) => {
    const edits = fixes[index];
    const write = (change: Change | undefined): Written[] =>
      [(change && tryChange(project, node, change)) ?? []].flat();
    const offered = [edits ? undefined : fix, ...suggestions].flatMap(write);
    if (!edits && offered.length === 0) offered.push(...write(lastResort));
    const [start, end] = [node.getStart(), node.end].map((position) => context.sourceCode.getLocFromIndex(position));
    context.report({
      loc: { start, end },
      messageId,
      data,
      fix: edits && (() => [...imports, ...edits]),
      suggest: offered.map((one) => ({
        messageId: 'suggestion',
        data: { title: one.closesCycle ? `${one.title}, which makes an import cycle` : one.title },
        fix: () => one.edits,
      })),
    });
  });
}

/** Writes a change for the report at `node`; `undefined` if that cannot be done. */
export function tryChange(project: Project, node: TS.Node, change: Change): Written | undefined {
  const imports = new Imports(project, node.getSourceFile());
  try {
    const { title, edits } = change(new RuleWriter(imports, node));
    return edits && { title, edits: [...imports.edits(), ...edits], closesCycle: imports.closesCycle() };
  } catch (error) {
    if (error instanceof Unwritable) return undefined;
    throw error;
  }
}
