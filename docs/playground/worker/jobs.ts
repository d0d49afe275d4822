// What the page can ask for: one run to step through, or a check on many inputs.
import { codeFor } from '../scenes/code.js';
import { counted } from '../scenes/narration.js';
import { brokenAssumption } from '../scenes/preconditions.js';
import { algorithmOf, parse } from '../scenes/settings.js';
import type { Fault, Jobs, Run, Settings, Site } from '../scenes/types.js';
import { budgetOf } from './budgets.js';
import { compile, type Program } from './compile.js';
import { fieldsOf, inputsFor, smallerThan } from './inputs.js';
import { judge } from './judge.js';
import { perform } from './perform.js';
import { Recorder } from './recorder.js';

/** What the library throws at the call that the page shows, on its own containers. */
async function thrownBy(settings: Settings): Promise<string | undefined> {
  const program = (await compile(codeFor(settings), 'none')) as Program;
  try {
    program(new Recorder());
  } catch (error) {
    return String(error);
  }
}

function overspent(settings: Settings, { outcome }: Run): Fault | undefined {
  const most = budgetOf(settings);
  if (outcome!.comparisons <= most) return undefined;
  const message = `It makes ${counted(outcome!.comparisons, 'comparison')}, and may make ${most}.`;
  return { kind: 'comparisons', message };
}

type Failure = [Settings, Fault];

const isCost = ([, fault]: Failure) => fault.kind === 'comparisons';

/** @param onProgress Hears of each run, and of each statement the first time that it is reached. */
export function jobs(onProgress: (reached?: Site) => void): Jobs {
  const reached = new Set<number>();
  function onStatement(site: Site): void {
    if (!reached.has(site.start)) onProgress(site);
    reached.add(site.start);
  }

  function judged(settings: Settings, program: Program | undefined, film: boolean): Run {
    onProgress();
    const run = perform(settings, new Recorder(onStatement), program, film);
    if (run.outcome && !brokenAssumption(settings)) run.fault = judge(settings, run.outcome);
    return run;
  }

  return {
    async run(fields, code) {
      const settings = parse(fields);
      const thrown = await thrownBy(settings);
      const program = code === undefined ? code : await compile(code, fields.algorithm);
      if (typeof program !== 'object') return { run: judged(settings, program, true), thrown };
      return { run: { ...judged(settings, undefined, true), fault: program }, thrown };
    },

    async check(algorithm, code) {
      const program = await compile(code, algorithm);
      if (typeof program === 'object') return { passed: 0, fault: program };
      function failure(settings: Settings): Failure | undefined {
        const run = judged(settings, program as Program, false);
        const fault = run.fault ?? overspent(settings, run);
        return fault && [settings, fault];
      }
      function shrunk(failed: Failure): Failure {
        const smaller = smallerThan(failed[0])
          .map(failure)
          .find((other) => other && isCost(other) === isCost(failed));
        return smaller ? shrunk(smaller) : failed;
      }

      let passed = 0;
      let worst: Failure | undefined;
      // Code that is both wrong and costly hears first that it is wrong.
      for (const input of inputsFor(algorithmOf({ algorithm }))) {
        const failed = failure(input);
        if (!failed) passed++;
        else if (isCost(failed)) worst ??= failed;
        else {
          // Costly code may be stopped on a long input, though it would end.
          if (!worst || failed[1].kind !== 'endless') worst = failed;
          break;
        }
      }
      if (!worst) return { passed };
      const [settings, fault] = shrunk(worst);
      return { passed, fault, fields: fault.kind === 'syntax' ? undefined : fieldsOf(settings) };
    },
  };
}
