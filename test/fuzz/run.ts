// Puts generated inputs through the promises of the property tests, far longer than CI could.
//   --inputs N   how many in all
//   --seed N     the same seed and number of inputs give the same run
//   --only TEXT  runs just the suites whose name holds the text, each with its usual share
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { SUITES } from './suites.js';

const { values: flags } = parseArgs({
  options: {
    inputs: { type: 'string', default: '5000000' },
    seed: { type: 'string', default: String(Date.now() % 1e6) },
    only: { type: 'string', default: '' },
  },
});
const [inputs, seed] = [Number(flags.inputs), Number(flags.seed)];
const suites = SUITES.filter(({ name }) => name.includes(flags.only));
if (!(inputs > 0) || !Number.isInteger(seed) || suites.length === 0) {
  const names = SUITES.map(({ name }) => `"${name}"`).join(', ');
  console.error(`--inputs and --seed take whole numbers, and --only a part of one of ${names}.`);
  process.exit(2);
}

/** Prints the smallest input that breaks each promise, and goes on with the promises that still hold. */
function runSuite({ name, share, input, promises }) {
  const holding = new Map(Object.entries(promises));
  const wanted = Math.ceil((inputs * share) / 100);
  let tried = 0;
  let faults = 0;
  while (tried < wanted && holding.size > 0) {
    const property = fc.property(input, (value) => {
      for (const [title, promise] of holding) {
        try {
          promise(value);
        } catch (cause) {
          throw new Error(title, { cause });
        }
      }
    });
    const result = fc.check(property, { seed: seed + faults, numRuns: wanted - tried });
    tried += result.numRuns;
    if (!result.failed) break;
    const { message: title, cause } = result.errorInstance;
    console.log(
      `FAULT in ${name}: ${title}\n${JSON.stringify(result.counterexample[0])}\n${cause.message}\n`,
    );
    holding.delete(title);
    faults++;
  }
  return { tried, faults };
}

const total = { tried: 0, faults: 0 };
for (const suite of suites) {
  const start = performance.now();
  const { tried, faults } = runSuite(suite);
  console.log(
    `${suite.name}: ${tried} inputs, ${faults} faults, ${((performance.now() - start) / 1000).toFixed(0)} s`,
  );
  total.tried += tried;
  total.faults += faults;
}
console.log(`fuzz: ${total.tried} inputs, ${total.faults} faults, seed ${seed}`);
process.exitCode = total.faults > 0 ? 1 : 0;
