// A hypothesis is used by eliminating its ∀, → and ∧ until something else is left: its head.
import { present } from '../../../base/problem.js';
import * as make from '../../../calculi/build.js';
import type { Term } from '../../../calculi/term.js';
import { expose } from '../../../logic/conversion.js';
import { FALSE, type Formula, type Head, type Individual } from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';
import { instanceOf } from '../../../logic/substitution.js';
import { minuend, refuteDifference } from './subtraction.js';

export interface Use {
  readonly head: Formula;
  readonly premises: readonly Formula[];
  /** The proof of `type` that `finish` makes of the head's proof, given a proof of each premise. */
  readonly build: (proofs: readonly Term[], type: Formula, finish: (head: Term) => Term) => Term;
}

/** An atom's symbol, `=`, or nothing for a head that may serve any goal. */
export type HeadKey = Head | undefined;

export const headKey = (formula: Formula): HeadKey =>
  formula.kind === 'atom' ? formula.head : formula.kind === 'equals' ? '=' : undefined;

const keySets = new WeakMap<Formula, ReadonlySet<HeadKey>>();

function keysOf(formula: Formula): ReadonlySet<HeadKey> {
  let keys = keySets.get(formula);
  if (keys) return keys;
  if (formula.kind === 'forall') keys = keysOf(formula.body);
  else if (formula.kind === 'implies') keys = keysOf(formula.right);
  else if (formula.kind === 'and' || formula.kind === 'iff')
    keys = new Set([...keysOf(formula.left), ...keysOf(formula.right)]);
  else if (formula.kind === 'minus') keys = new Set([...keysOf(formula.left), undefined]);
  else keys = new Set(formula.kind === 'true' ? [] : [headKey(formula)]);
  keySets.set(formula, keys);
  return keys;
}

export interface UseOptions {
  readonly key: HeadKey;
  readonly unknown: () => Individual;
  readonly isClassical: boolean;
}

/** Offers each use of a hypothesis whose head has the key, until one is taken. */
export function someUse(proof: Term, formula: Formula, options: UseOptions, take: (use: Use) => boolean): boolean {
  function visit(use: Use): boolean {
    const { head, premises, build } = use;
    if (!keysOf(head).has(options.key)) return false;
    const next = (rest: Formula, step: (subject: Term, proofs: readonly Term[]) => Term, needs = premises) =>
      visit({
        head: rest,
        premises: needs,
        build: (proofs, type, finish) => build(proofs, type, (subject) => finish(step(subject, proofs))),
      });
    const form = head.kind === 'equals' ? head : expose(head);
    switch (form.kind) {
      case 'forall': {
        const argument = options.unknown();
        return next(instanceOf(form, argument), (subject) => make.instantiate(subject, argument));
      }
      case 'implies':
        return next(form.right, (subject, proofs) => make.apply(subject, present(proofs[premises.length])), [
          ...premises,
          form.left,
        ]);
      case 'and':
        return [form.left, form.right].some((part, at) =>
          visit({
            head: part,
            premises,
            build(proofs, type, finish) {
              const names = [uniqueName('h'), uniqueName('h')] as const;
              const rest = finish(make.free(present(names[at])));
              return build(proofs, type, (subject) => make.match(subject, make.bind(names, rest), type));
            },
          }),
        );
      case 'minus':
        return (
          next(form.left, (subject) => minuend(subject, form)) ||
          (options.isClassical &&
            next(FALSE, (subject, proofs) => refuteDifference(subject, present(proofs[premises.length])), [
              ...premises,
              form.right,
            ]))
        );
      default:
        form.kind satisfies 'atom' | 'true' | 'false' | 'or' | 'exists' | 'equals';
        return take(use);
    }
  }
  return visit({ head: formula, premises: [], build: (_proofs, _type, finish) => finish(proof) });
}
