import { parseArgs } from 'node:util';
import { CONTENDERS } from './measures/calls.mjs';
import { WORKLOADS } from './workloads.mjs';

const IDS = CONTENDERS.map(({ id }) => id);
const OLD_DTO_IDS = CONTENDERS.filter(({ id, runsOldDtos }) => runsOldDtos || id.startsWith('class-validator')).map(
  ({ id }) => id,
);

const USAGE = `npm run bench -- [options]

  --only a,b    These workloads: ${Object.keys(WORKLOADS).join(', ')}
  --with a,b    dtogate and these contenders: ${IDS.slice(1).join(', ')}
  --old-dtos    Only class-validator's DTOs: the originals against the compiled, directly and through Nest's pipe
  --responses   Only serialize against instanceToPlain, and a route that echoes its body
  --calls       Skip the measures of responses, HTTP, scaling and start-up
  --rounds n    Timed rounds for each figure; 40 if left out
  --chart       Redraw docs/reference/performance.svg, from a run of every workload and contender`;

const OPTIONS = {
  only: { type: 'string' },
  with: { type: 'string' },
  'old-dtos': { type: 'boolean' },
  responses: { type: 'boolean' },
  calls: { type: 'boolean' },
  rounds: { type: 'string', default: '40' },
  chart: { type: 'boolean' },
  help: { type: 'boolean' },
};

/** What the command line asks for. A mistake in it ends the process. */
export function readOptions() {
  try {
    const { values } = parseArgs({ options: OPTIONS });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a whole number above 0');
    if (values.chart && (values.only || values.with)) throw new Error('--chart cannot go with --only or --with');
    const oldDtos = values['old-dtos'];
    if (oldDtos && (values.chart || values.with)) throw new Error('--old-dtos cannot go with --chart or --with');
    if (values.responses && (values.chart || values.only || values.with || oldDtos))
      throw new Error('--responses can go only with --rounds');
    const ids = oldDtos ? OLD_DTO_IDS : pick(IDS, values.with && `dtogate,${values.with}`);
    return {
      workloads: pick(Object.keys(WORKLOADS), values.only),
      contenders: CONTENDERS.filter(({ id }) => ids.includes(id)),
      rounds: Number(values.rounds),
      callsOnly: values.calls || oldDtos,
      responsesOnly: values.responses,
      chart: values.chart,
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function pick(known, list) {
  const wanted = list ? list.split(',') : known;
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown name "${unknown}"`);
  return known.filter((name) => wanted.includes(name));
}
