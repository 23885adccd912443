// A proof term read as a tree of inferences, with its formulas as data. Each system has a reader beside this file.
// Drawings, scripts, the stepper and the exports all start from this tree.
import type { Rename } from '../../calculi/binding.js';
import type { Term, TermOf } from '../../calculi/term.js';
import type { Argument, Binder, Formula } from '../../logic/formula.js';
import { NameSupply } from '../../logic/names.js';
import { formulasOf, type Labelled, type Sequent } from '../../logic/sequent.js';
import { isReserved } from '../../syntax/lexer.js';
import { namesIn, symbolHint } from '../../syntax/print-formula.js';
import { namesOfTerm, symbolsOfTerm } from '../../syntax/print-term.js';

/** A formula of a sequent. In LC every formula of the body is on the right. */
export interface Occurrence extends Labelled {
  readonly side: 'left' | 'right';
}

export interface InferencePremise<Node = Inference> {
  /** What the rule adds to the sequent, in the order of the names after `as`. */
  readonly added: readonly Occurrence[];
  readonly proof: Node;
}

/** What a rule is given besides its premises. */
export interface RuleArguments {
  readonly eigenvariable?: Binder;
  /** The instance of a quantifier, or the predicate of Leibniz's rule. */
  readonly argument?: Argument;
  /** What the first premise proves. In LC it need not be in normal form. */
  readonly cutFormula?: Formula;
  readonly lemma?: TermOf<'lemma'>;
  /** The number of an open goal. */
  readonly hole?: number;
}

export interface Inference extends RuleArguments {
  /** The primitive tactic that makes it, or `open` for a goal. */
  readonly rule: string;
  /** The labelled formulas that it acts on. */
  readonly principal: readonly Occurrence[];
  /** Whether it consumes a formula that a premise needs again, which takes a contraction. */
  readonly isContracted?: boolean;
  /** The formula without a label: the current one in NK and SND, and the stoup in LC. */
  readonly current?: Formula;
  readonly premises: readonly InferencePremise<this>[];
}

/** A `rename` for `typeProof`, which gives every binder a name that can be typed and that nothing else has. */
export function readableNames(sequent: Sequent, proof: Term, reserved: Iterable<string> = []): Rename {
  const labels = [...sequent.hypotheses, ...sequent.conclusions].map(({ label }) => label);
  const supply = new NameSupply([
    ...reserved,
    ...labels,
    ...namesIn(formulasOf(sequent)),
    ...symbolsOfTerm(proof),
    ...namesOfTerm(proof),
  ]);
  return (hint, symbol) => supply.take(hint === '_' || isReserved(hint) ? 'u' : symbol ? symbolHint(symbol) : hint);
}
