import { failures } from '../support';

/** A field's rules, values that pass, values that fail, and the rule that they fail. */
export type Case<Rules> = [rules: Rules, good: unknown[], bad: unknown[], rule: string];

/** Tests each case on the field `field`, beside the values in `others`. */
export function testCases<Rules>(read: (rules: Rules) => unknown, cases: Case<Rules>[], others: object = {}): void {
  test.each(cases)('%j', (rules, good, bad, rule) => {
    const Schema = read(rules);
    const verdicts = (values: unknown[]) => values.map((field) => failures(Schema, { ...others, field }));
    expect(verdicts(good)).toEqual(good.map(() => []));
    expect(verdicts(bad)).toEqual(bad.map(() => [`field:${rule}`]));
  });
}
