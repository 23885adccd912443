// `mutilde prove`: a TPTP problem in, an SZS status out.
import { basename, extname } from 'node:path';
import { LimitReached, withBudget } from '../base/limits.js';
import { printable, spell } from '../base/notation.js';
import { present, Problem } from '../base/problem.js';
import { Theorem } from '../kernel/theorem.js';
import { availableName } from '../logic/names.js';
import type { System } from '../logic/sequent.js';
import { translateProof } from '../proofs/translation/systems.js';
import { decide } from '../search/decide.js';
import { describeCountermodel } from '../search/models/description.js';
import type { Counterexample, Countermodel } from '../search/models/model.js';
import { searchTime, type Verdict } from '../search/verdict.js';
import { readTptp, TptpFault } from '../session/files/tptp.js';
import { hostFor } from '../session/host.js';
import { asProblem } from '../session/reporting/errors.js';
import { report } from '../session/reporting/report.js';
import { legalName } from '../syntax/tptp/names.js';
import type { TptpProblem } from '../syntax/tptp/resolve.js';
import { scriptOf } from '../systems/script.js';
import { SYSTEM } from '../systems/table.js';
import { EXIT, type ProveJob } from './job.js';
import { isStandardOutput, overwrites, printError, printLine, writeOutput } from './streams.js';

type Outcome = Exclude<Verdict, { kind: 'proved' }> | { readonly kind: 'proved'; readonly theorem: Theorem };

/** A proof counts only once the kernel has checked it. */
function settle({ sequent }: TptpProblem, title: string, system: System): Outcome {
  const verdict = decide(system, sequent, searchTime());
  if (verdict.kind !== 'proved') return verdict;
  const name = availableName(legalName(title, 'problem'), (taken) =>
    sequent.hypotheses.some(({ label }) => label === taken),
  );
  const proof = translateProof(SYSTEM[system].searchedIn, system, sequent, verdict.proof);
  return { kind: 'proved', theorem: Theorem.prove({ name, system, sequent }, proof) };
}

function statusOf(outcome: Outcome, hasConjecture: boolean): string {
  if (outcome.kind === 'unknown') return outcome.isTimeout ? 'Timeout' : 'GaveUp';
  if (outcome.kind === 'proved') return hasConjecture ? 'Theorem' : 'Unsatisfiable';
  return hasConjecture ? 'CounterSatisfiable' : 'Satisfiable';
}

/** Without a conjecture, a countermodel of the sequent is a model of the formulas, and is worded as one. */
const modelIn = (countermodel: Countermodel | Counterexample, { hasConjecture }: TptpProblem) =>
  describeCountermodel(countermodel, hasConjecture ? 'The conjecture fails' : 'The formulas hold');

const legendOf = ({ renamed }: TptpProblem) => [...renamed].map(([name, written]) => `${name} stands for ${written}`);

/** Whatever the lines hold, they stay inside their comments. */
const commented = (mark: string, lines: readonly string[]) =>
  lines.map((line) => `${mark} ${printable(line).replaceAll('\n', ' ')}`.trimEnd()).join('\n');

/** Gives the exit status. */
export function proveProblem(job: ProveJob): number {
  const { file, system, output, limits, ascii } = job;
  if (overwrites(output, file)) throw new Problem(`Writing the proof to ${output} would overwrite the problem.`);
  const title = file === '-' ? 'stdin' : basename(file, extname(file));
  const { budget } = hostFor(file, job);

  let problem: TptpProblem | undefined;
  let outcome: Outcome;
  try {
    outcome = withBudget(budget, () => settle((problem = readTptp(file, process.env.TPTP)), title, system));
  } catch (error) {
    if (error instanceof TptpFault) {
      printError(report(error.event, job));
      return EXIT.wrongCall;
    }
    const failure = asProblem(error, limits);
    const isTimeout = failure instanceof LimitReached && failure.limit === 'seconds';
    if (!problem && !isTimeout) throw failure;
    outcome = { kind: 'unknown', reason: `${failure.message} ${failure.hint ?? ''}`, isTimeout };
  }

  const remarks = [`SZS status ${statusOf(outcome, problem?.hasConjecture ?? true)} for ${title}`];
  if (outcome.kind === 'unknown') {
    const { message, hint } = new LimitReached('seconds', limits.seconds);
    remarks.push(outcome.isTimeout ? `${message} ${hint}` : spell(outcome.reason, ascii));
  }
  const legend = problem ? legendOf(problem) : [];
  const details =
    outcome.kind === 'refuted'
      ? [...modelIn(outcome.countermodel, present(problem)).map((line) => spell(line, ascii)), ...legend]
      : [];
  if (outcome.kind !== 'proved' || output === undefined) {
    printLine(commented('%', [...remarks, ...details]));
    return outcome.kind === 'proved' ? EXIT.success : EXIT.failure;
  }
  const { theorem } = outcome;
  try {
    // In front of a script, the status is one of its comments.
    printLine(commented(isStandardOutput(output) ? '#' : '%', remarks));
  } finally {
    // The proof is written even if nobody reads the status.
    const script = withBudget(budget, () => scriptOf(theorem, present(theorem.proof), new Set([theorem.name])));
    writeOutput(`${commented('#', [`The TPTP problem ${title}`, ...legend])}\n\n${spell(script, ascii)}\n`, output);
  }
  return EXIT.success;
}
