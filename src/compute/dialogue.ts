// Runs a program, and challenges its answer until that is true.
import { tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { bindNames } from '../calculi/binding.js';
import { apply } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { runToHead } from '../eval/evaluator.js';
import { and, type Formula } from '../logic/formula.js';
import { replacing } from '../logic/substitution.js';
import { printExpression } from '../syntax/print-formula.js';
import type { Library } from '../theory/library.js';
import { Reader } from './reader.js';
import { fn, Realizers } from './realizers.js';
import { Calculator } from './values.js';
import { viewsIn } from './views.js';

export interface Guess {
  /** `q = 3, r = 2`, or `right, m = 4`. */
  readonly text: string;
  /** What the statement says of it. */
  readonly claim: Formula;
  /** Nothing, if the claim cannot be evaluated. */
  readonly isTrue: boolean | undefined;
}

/** The guesses in order. All but the last are false, and the last is false only if the program would not take it back. */
export function* guessesOf(library: Library, statement: Formula, program: Term): Generator<Guess> {
  const [reader, calculator] = [new Reader(library), new Calculator(library)];
  const realizers = new Realizers(library, calculator);
  // The program stays out of `bindNames`, which would copy each lemma at each of its uses.
  const reading = bindNames(fn('p', (proof) => reader.read(statement, proof)));
  let state = runToHead(apply(reading, program), [], viewsIn(library));
  if (!state || !reader.outlines.has(state.head))
    throw new Problem(
      state ? `The program stops at ${state.head}, which has no program.` : 'The program stops without an answer.',
    );
  for (let outline; state && (outline = reader.outlines.get(state.head));) {
    tick();
    const operands = [...state.operands];
    const values = new Map(
      outline.items.flatMap((item) =>
        'variable' in item ? [[item.variable, reader.value(present(operands.shift()))] as const] : [],
      ),
    );
    const text = outline.items
      .map((item) =>
        'side' in item
          ? item.side
          : (item.label ? `${item.label} = ` : '') + printExpression(present(values.get(item.variable))),
      )
      .join(', ');
    const claims = outline.claims.map((claim) => replacing((name) => values.get(name)).apply(claim));
    const truths = claims.map((claim) => calculator.truth(claim));
    const wrong = truths.indexOf(false);
    const claim = claims[wrong] ?? claims.reduceRight((rest, each) => and(each, rest));
    yield { text, claim, isTrue: wrong < 0 && (truths.every(Boolean) || undefined) };
    if (wrong < 0) return;
    state = runToHead(bindNames(fn('p', (proof) => realizers.challenge(claim, proof))), [present(operands[wrong])]);
  }
}
