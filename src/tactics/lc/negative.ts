// The rules for negative formulas. They work in the body, keep the stoup, and never lose provability.
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { formOf } from '../../logic/conversion.js';
import type { Formula, FormulaOf } from '../../logic/formula.js';
import { isPositive } from '../../logic/polarity.js';
import { bodyMutilde, takingApart } from '../../proofs/lc/terms.js';
import { wordsOf, type Word } from '../../syntax/raw.js';
import type { Premise } from '../step.js';
import { nameOf, type Tactic } from '../tactic.js';
import { add, example, keepingStoup, labelsWhere, pick } from './body.js';

/** Gives the context for the formula. `rest` is the goal without it, and `keep` opens a premise. */
type Rule<Kind extends Formula['kind']> = (
  formula: FormulaOf<Kind>,
  names: readonly Word[],
  rest: Premise,
  keep: (premise: Premise) => Term,
) => Term;

function negativeRule<Kind extends 'or' | 'and' | 'forall'>(
  kind: Kind,
  wanted: string,
  documented: Omit<Tactic, 'run' | 'shape'>,
  rule: Rule<Kind>,
): Tactic {
  const fits = (formula: Formula) => formula.kind === kind && !isPositive(formula);
  const tactic: Tactic = {
    ...documented,
    shape: 'words',
    run(step, call) {
      const { label, formula, term } = pick(step.goal, call.words[0], fits, wanted);
      const rest = step.premise().remove(label);
      return keepingStoup(step, (keep) => make.cut(term, rule(formOf(formula, kind), wordsOf(call, 'as'), rest, keep)));
    },
    *hints(goal) {
      for (const label of labelsWhere(goal, fits)) yield `${nameOf(tactic)} ${label}`;
    },
  };
  return tactic;
}

const or = negativeRule(
  'or',
  'negative disjunction',
  {
    usage: 'or [a] [as b c]',
    summary: 'Replaces a negative disjunction of the body by its two parts.',
    example: example('|- g: A \\/ ~A', 'or g as a x', 'focus a', 'axiom x'),
    rules: [
      {
        premises: ['⊢ Γ, b: A, c: B ; Π'],
        conclusion: '⊢ Γ, a: A ∨ B ; Π',
        name: '∨n',
        builds: '⟨a | μ̃(b, c). ?⟩, with μ̃pack if one part is positive',
      },
    ],
  },
  ({ left, right }, [b, c], rest, keep) =>
    takingApart([add(rest, b, left), left], [add(rest, c, right), right], keep(rest)),
);

const and = negativeRule(
  'and',
  'negative conjunction',
  {
    usage: 'and [a] [as b c]',
    summary: 'Proves a negative conjunction of the body from its two parts, one goal each.',
    example: example('|- g: ~A /\\ ~B, a: A, b: B', 'and g as x y', 'focus a; axiom x', 'focus b; axiom y'),
    rules: [
      {
        premises: ['⊢ Γ, b: M ; Π', '⊢ Γ, c: N ; Π'],
        conclusion: '⊢ Γ, a: M ∧ N ; Π',
        name: '∧n',
        builds: '⟨a | [μ̃b. ?, μ̃c. ?]⟩',
      },
    ],
  },
  ({ left, right }, [b, c], rest, keep) => {
    const branch = (given: Word | undefined, part: Formula, premise = rest.copy()) =>
      bodyMutilde(add(premise, given, part), keep(premise));
    return make.either(branch(b, left), branch(c, right));
  },
);

const all = negativeRule(
  'forall',
  'universal formula',
  {
    usage: 'all [a] [as y b]',
    summary: 'Replaces ∀x. A in the body by A at a new variable y.',
    example: example('|- g: forall x. P(x) -> P(x)', 'all g as y b', 'or b as x a', 'focus a', 'axiom x'),
    rules: [
      { premises: ['⊢ Γ, b: A[y/x] ; Π'], conclusion: '⊢ Γ, a: ∀x. A ; Π', name: '∀', builds: '⟨a | μ̃({y}, b). ?⟩' },
    ],
  },
  (formula, [y, b], rest, keep) => {
    const [symbol, instance] = rest.eigenvariable(y, formula);
    return make.mutildeWitness(make.bindSymbol(symbol, [add(rest, b, instance)], keep(rest)));
  },
);

export const NEGATIVE = [or, and, all];
