import { classesOf, namesReadBy, pathsReadBy, placesOf } from './places';
import { classesIn, declarationsOf, fieldsOf, keyOf, valuesIn } from './plans';
import type { ClassPlan, Scenario, ValuePlan } from './plans';

/** The members that a part of a plan cannot do without. */
const NEEDED = new Set(
  'name value type fields item items branches of classes className how path is by source other condition'.split(' '),
);

const isPlain = (value: any) => Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);

/** Scenarios that are one step simpler, those with the largest steps first. */
export function* simplerThan(scenario: Scenario): Generator<Scenario> {
  const { plan, options, inputs, ...call } = scenario;
  if (inputs.length > 1) for (const input of inputs) yield { ...scenario, inputs: [input] };
  for (const key of Object.keys(call)) yield without(scenario, key);
  for (const key of Object.keys(options)) yield { ...scenario, options: without(options, key) };
  for (const candidate of unwrapped(scenario)) if (isWhole(candidate.plan)) yield candidate;
  for (const simpler of variations(plan, planSteps)) if (isWhole(simpler)) yield { ...scenario, plan: simpler };
  if (inputs.length === 1) for (const input of variations(inputs[0], dataSteps)) yield { ...scenario, inputs: [input] };
}

function without(container: any, key: string): any {
  if (Array.isArray(container)) return container.toSpliced(Number(key), 1);
  return Object.fromEntries(Object.entries(container).filter(([name]) => name !== key));
}

/** Copies of a tree with one of its nodes replaced, the outermost nodes first. */
function* variations(tree: any, steps: (node: any) => any[]): Generator<any> {
  const queue = [{ node: tree, put: (replacement: any) => replacement }];
  for (const { node, put } of queue) {
    if (!isPlain(node)) continue;
    yield* steps(node).map(put);
    for (const key of Object.keys(node)) {
      const within = (inner: any) => (Array.isArray(node) ? node.with(Number(key), inner) : { ...node, [key]: inner });
      queue.push({ node: node[key], put: (inner) => put(within(inner)) });
    }
  }
}

const dataSteps = (node: object) => Object.keys(node).map((key) => without(node, key));

function planSteps(node: any): unknown[] {
  const steps = Object.keys(node).flatMap((key) => (NEEDED.has(key) ? [] : [without(node, key)]));
  if (node.base) steps.push({ ...without(node, 'base'), fields: fieldsOf(node) });
  if (node.type === 'anyOf') steps.push(...node.branches);
  if (node.type && node.type !== 'scalar' && node.type !== 'inherited' && !node.uses?.some(needsItsType))
    steps.push({ type: 'scalar', ...(node.uses && { uses: node.uses }), ...(node.grouped && { grouped: true }) });
  return steps;
}

const needsItsType = ({ name }: { name: string }) => /^(Between|Distinct|After|GreaterThan|AcceptedIf)$/.test(name);

/** Takes away one level of the class and of its input together. */
function* unwrapped(scenario: Scenario): Generator<Scenario> {
  const { plan, inputs } = scenario;
  const input: any = inputs[0];
  if (inputs.length > 1 || !isPlain(input)) return;
  for (const field of declarationsOf(plan)) {
    const sent = input[keyOf(field)];
    if (!isPlain(sent)) continue;
    for (const inner of classesIn(field.value))
      if (field.value.type !== 'inline') yield { ...scenario, plan: inner, inputs: [sent] };
    for (const value of valuesIn(field.value)) {
      const fields = plan.fields.map((one) => (one === field ? { ...field, value } : one));
      for (const item of plan.fields.includes(field) ? Object.values(sent) : [])
        yield { ...scenario, plan: { ...plan, fields }, inputs: [{ ...input, [keyOf(field)]: item }] };
    }
  }
}

/** Whether nothing that a plan names has been taken out of it. */
function isWhole(plan: ClassPlan): boolean {
  const isFilled = (value: ValuePlan): boolean =>
    (!/^(tuple|anyOf|union)$/.test(value.type) || valuesIn(value).length + classesIn(value).length > 0) &&
    valuesIn(value).every(isFilled);
  const classes = classesOf(plan);
  if (classes.some((one) => one.base?.classes.length === 0 || fieldsOf(one).length === 0)) return false;
  const all = placesOf(plan);
  const names = new Set([...all.map(({ field }) => field?.name), ...classes.map(({ name }) => name)]);
  const named = [
    ...all.flatMap(({ value }) => ('className' in value ? [value.className] : [])),
    ...classes.flatMap(({ checks = [] }) => checks.flatMap(namesReadBy)),
    ...classes.flatMap(({ fields }) =>
      fields.flatMap(({ fallback }) => fallback?.source.match(/(?<=new )Dto\d+/g) ?? []),
    ),
  ];
  const paths = all
    .flatMap(({ value }) => (value.uses ?? []).flatMap(pathsReadBy))
    .map((path) => path.replace('$.', ''));
  return (
    named.every((name) => names.has(name)) &&
    paths.every((path) => all.some((place) => `.${place.path.join('.')}`.endsWith(`.${path}`))) &&
    classes.every(
      (one) =>
        one.fields.every(({ value }) => isFilled(value)) &&
        fieldsOf(one).every(({ value }) => ![value, ...valuesIn(value)].some(({ type }) => type === 'inherited')) &&
        (one.base?.omitted ?? []).every((name) => fieldsOf(one.base!.classes[0]).some((field) => field.name === name)),
    ) &&
    all.every(({ value, owner }) => value.type !== 'inline' || owner.isSchema)
  );
}
