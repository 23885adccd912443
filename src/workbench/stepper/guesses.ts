// The guesses of `compute`, one step for each.
import { present } from '../../base/problem.js';
import type { Guess } from '../../compute/dialogue.js';
import { Theorem } from '../../kernel/theorem.js';
import { verdictOn } from '../../session/commands/compute.js';
import { printFormula } from '../../syntax/print-formula.js';
import { margin, pinned, span } from '../text.js';
import type { Position, StepperMove } from './stepper.js';

export function guessPosition(
  dialogue: { readonly theorem: Theorem; readonly guesses: readonly Guess[] },
  at = 0,
): Position {
  const { theorem, guesses } = dialogue;
  const guess = present(guesses[at]);
  const isLast = at === guesses.length - 1;
  const challenge: StepperMove = {
    rule: 'challenge',
    describe: () => 'use its proof of the false claim, which makes it backtrack',
    take: () => guessPosition(dialogue, at + 1),
  };
  const truth =
    guess.isTrue === undefined
      ? span('? not known', 'warning')
      : guess.isTrue
        ? span('✓ true', 'good')
        : span('✗ false', 'bad');
  const lines = [
    [margin('answers  ', 'dim'), span(guess.text || 'true', 'strong')],
    [margin('claims   ', 'dim'), span(printFormula(guess.claim))],
    [margin('which is ', 'dim'), truth],
  ];
  return {
    moves: () => ({ all: isLast ? [] : [challenge], preferred: 0 }),
    panes: () => [{ name: 'term', title: `Guess ${at + 1} of ${theorem.name}`, lines: lines.map(pinned) }],
    ending: () => verdictOn(guess, theorem),
    print: () => guess.text,
  };
}
