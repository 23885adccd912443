// Rewrites individuals to their normal form. Each step is one use of Leibniz's law on the whole atom.
import { tick } from '../../base/limits.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import { sameIndividual } from '../../logic/conversion.js';
import {
  atom,
  defined,
  equals,
  individual,
  predicate,
  TRUE,
  type Equality,
  type Formula,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { partsOfExpression } from '../../logic/symbols.js';
import { transported, transportedBack } from '../../proofs/derived.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';
import { delayedArguments, equationFor } from '../data/equations.js';
import { unchanged, type Conversion } from '../elaboration/congruence.js';
import { QUICK_COMPUTATION } from '../tactic.js';

export interface Rewrite {
  /** Of the equality between the term and `result`. */
  readonly proof: Term;
  readonly result: Individual;
}

/** The rules other than the equations of `function`. `path` holds the terms whose rewriting led to this one. */
export type OtherRules = (term: Individual, path: readonly Individual[]) => Rewrite | undefined;

/** The atom around the term that is being rewritten. */
type Surroundings = (term: Individual) => Formula;

function withArgument(formula: Formula, position: number, term: Individual): Formula {
  if (formula.kind === 'equals') return position === 0 ? equals(term, formula.right) : equals(formula.left, term);
  if (formula.kind === 'atom') return atom(formula.head, formula.args.with(position, term));
  return formula.kind === 'defined' ? defined(formula.definition, formula.args.with(position, term)) : formula;
}

class Normalizer {
  readonly steps: { readonly proof: Term; readonly left: Individual; readonly motive: Predicate }[] = [];
  private readonly normal = new Set<Individual>();

  constructor(
    private readonly library: Library,
    private readonly others: OtherRules | undefined,
    private readonly mostSteps: number,
  ) {}

  normalize(term: Individual, around: Surroundings, path: readonly Individual[]): Individual {
    while (!this.normal.has(term) && this.steps.length < this.mostSteps) {
      tick();
      const declared = symbolDeclaration(this.library, term);
      const delayed = declared?.kind === 'function' ? delayedArguments(this.library, declared.definition) : undefined;
      term = this.inArguments(term, around, path, (at) => !delayed?.has(at));
      let rewrite = equationFor(this.library, term);
      if (!rewrite) {
        if (delayed?.size) term = this.inArguments(term, around, path, (at) => delayed.has(at));
        rewrite = this.others?.(term, path);
        if (!rewrite) break;
        path = [...path, term];
      }
      this.steps.push({ proof: rewrite.proof, left: term, motive: predicate(['z'], around(individual(0))) });
      term = rewrite.result;
    }
    this.normal.add(term);
    return term;
  }

  private inArguments(
    term: Individual,
    around: Surroundings,
    path: readonly Individual[],
    isDue: (position: number) => boolean,
  ): Individual {
    for (const [at, arg] of term.args.entries()) {
      const { head, args } = term;
      const normal = isDue(at)
        ? this.normalize(arg, (part) => around(individual(head, args.with(at, part))), path)
        : arg;
      if (normal !== arg) term = individual(head, args.with(at, normal));
    }
    return term;
  }
}

/** Normalises the individuals of an atom, an equality or a defined formula. */
export function inIndividuals(
  from: Formula,
  library: Library,
  others?: OtherRules,
  mostSteps = Infinity,
): Conversion | undefined {
  const normalizer = new Normalizer(library, others, mostSteps);
  let to = from;
  for (const [at, part] of partsOfExpression(from).entries()) {
    if (part.kind !== 'individual') continue;
    const whole = to;
    to = withArgument(
      whole,
      at,
      normalizer.normalize(part, (term) => withArgument(whole, at, term), []),
    );
  }
  const { steps } = normalizer;
  if (steps.length === 0) return undefined;
  return {
    from,
    to,
    forward: (start) => steps.reduce((done, { proof, motive }) => transported(proof, motive, done), start),
    back: (start) =>
      steps.reduceRight((done, { proof, left, motive }) => transportedBack(proof, left, motive, done), start),
  };
}

/** The proof of an equality whose sides compute to the same term, or else what they compute to. */
export function byComputation(equality: Equality, library: Library, mostSteps?: number): Term | Equality {
  const conversion = sameIndividual(equality.left, equality.right)
    ? undefined
    : inIndividuals(equality, library, undefined, mostSteps);
  const { left, right } = (conversion?.to ?? equality) as Equality;
  return sameIndividual(left, right)
    ? (conversion ?? unchanged(equality)).back(reflexivity(left))
    : equals(left, right);
}

/** Whether a term computes within the steps that a hint may take. */
export function isQuick(term: Individual, library: Library): boolean {
  const normalizer = new Normalizer(library, undefined, QUICK_COMPUTATION);
  if (symbolDeclaration(library, term)?.kind === 'function') normalizer.normalize(term, () => TRUE, []);
  return normalizer.steps.length < QUICK_COMPUTATION;
}
