import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { asCast, mirrorOf } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, exposeDefinitions, sameIndividual } from '../../logic/conversion.js';
import { implies, predicate, type Equality, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { applyPredicate, instanceOf } from '../../logic/substitution.js';
import { reflexivity } from '../../proofs/reflexivity.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import type { RawTerm } from '../../syntax/raw.js';
import { describe, ownerOf, type Elaborator } from './elaborator.js';
import { abstractOccurrences, closedIndividuals } from './occurrences.js';

/** The proof that `refl` gives. */
export function byReflexivity({ left, right }: Equality, at?: number): Term {
  if (sameIndividual(left, right)) return reflexivity(left);
  throw new Problem(`${printExpression(left)} and ${printExpression(right)} are not the same term.`, {
    at,
    hint: '`rewrite` can make them so.',
  });
}

export interface Rewriting {
  readonly rewritten: Formula;
  /** The premises of the equality, which need proofs of their own. */
  readonly conditions: readonly Formula[];
  /** Turns a proof of the target into one of `rewritten`, or the other way round. It takes a proof of each condition. */
  readonly transport: (direction: 'forward' | 'back', proof: Term, conditions: readonly Term[]) => Term;
}

/** Replaces, everywhere in `target`, the first instance that it has of one side of an equality. */
export function findRewriting(elaborator: Elaborator, raw: RawTerm, target: Formula, reversed: boolean): Rewriting {
  const { unifier } = elaborator;
  const start = elaborator.infer(raw);
  const conditions: Formula[] = [];
  const frames: ((subject: Term, proofs: readonly Term[]) => Term)[] = [];
  const formOf = (formula: Formula) => asEquality(formula) ?? exposeDefinitions(formula);
  let form = formOf(unifier.resolve(start.type));
  while (form.kind !== 'equals') {
    if (form.kind === 'forall') {
      const argument = unifier.unknown(form.binder, ownerOf(raw));
      frames.push((subject) => make.instantiate(subject, argument));
      form = formOf(instanceOf(form, argument));
    } else if (form.kind === 'implies') {
      const at = conditions.push(form.left) - 1;
      frames.push((subject, proofs) => make.apply(subject, present(proofs[at])));
      form = formOf(form.right);
    } else
      throw new Problem(
        `\`rewrite\` needs an equality, but ${describe(raw)} proves ${elaborator.print(start.type)}.`,
        raw,
      );
  }

  const [pattern, replacement] = reversed ? [form.right, form.left] : [form.left, form.right];
  const found = closedIndividuals(target).find((candidate) => unifier.unifyIndividuals(pattern, candidate));
  if (!found)
    throw new Problem(`${printExpression(unifier.resolve(pattern))} does not occur in ${printFormula(target)}.`, {
      at: raw.at,
      hint: `\`rewrite ${reversed ? '' : '<- '}${ownerOf(raw)}\` goes the other way. A bound variable must be introduced first.`,
    });
  const motive = abstractOccurrences(target, [found]);
  const rewritten = elaborator.determined(applyPredicate(motive, [replacement]), raw.at);

  return {
    rewritten,
    conditions: conditions.map((condition) => elaborator.determined(condition, raw.at)),
    transport(direction, proof, proofs) {
      const equality = frames.reduce((subject, frame) => frame(subject, proofs), start.term);
      const leibniz = (law: Term) => make.apply(make.instantiate(law, motive), proof);
      if ((direction === 'forward') !== reversed) return leibniz(equality);
      if (asCast(leibniz(equality))) return leibniz(mirrorOf(equality));
      // l = r gives P(r) → P(l) at the predicate λz. P(z) → P(l).
      const atLeft = applyPredicate(motive, [form.left]);
      const x = uniqueName('x');
      const symmetric = make.instantiate(equality, predicate(motive.parameters, implies(motive.body, atLeft)));
      return make.applyAll(symmetric, [make.lambda(make.bind([x], make.free(x)), atLeft), proof]);
    },
  };
}
