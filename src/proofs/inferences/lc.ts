// An LC proof term, read as a tree of LC's rules. It trusts the term: checking is the kernel's job.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { openNames, type Rename } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term, TermOf } from '../../calculi/term.js';
import { formOf } from '../../logic/conversion.js';
import {
  and,
  implies,
  TRUE,
  type Argument,
  type Binder,
  type Formula,
  type FormulaOf,
  type Predicate,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, negate, oneSided, polarise } from '../../logic/polarity.js';
import type { Sequent } from '../../logic/sequent.js';
import { applyPredicate, instanceOf, quantifyOver } from '../../logic/substitution.js';
import { isBodyMu, isTheorem } from '../lc/terms.js';
import { lemmaType } from '../lemmas.js';
import { atEigenvariable } from '../typing.js';

export interface Premise {
  /** The labels of the formulas that the rule adds to the body, from left to right. */
  readonly added: readonly string[];
  readonly proof: Inference;
}

/** A rule on a formula of the body. `isReused` says that its premises use that formula again. */
interface OnBody {
  readonly principal: string;
  readonly isReused: boolean;
}

type Rule =
  | { readonly rule: 'true' | 'split' | 'left' | 'right' | 'refl' }
  | { readonly rule: 'exists'; readonly argument: Argument }
  | (OnBody & { readonly rule: 'axiom' | 'focus' | 'false' | 'or' | 'and' })
  | (OnBody & { readonly rule: 'all'; readonly symbol: Binder })
  | (OnBody & { readonly rule: 'leibniz'; readonly motive: Predicate })
  /** The first premise proves `formula`, which need not be in normal form, and the second has its negation. */
  | { readonly rule: 'pcut' | 'ncut'; readonly formula: Formula }
  /** The premise has the negation of a theorem or an axiom. */
  | { readonly rule: 'fact'; readonly use: TermOf<'lemma'> }
  | { readonly rule: 'open'; readonly goal: number };

export type Inference = Rule & { readonly stoup: Formula | undefined; readonly premises: readonly Premise[] };

export interface LcReading {
  /** The proof with a name for each binder, and no indices. */
  readonly term: Term;
  /** What it adds is the statement's current formula, if there is one. */
  readonly root: Premise;
  /** The normal form that a label stands for in the body. */
  readonly formulaOf: (label: string) => Formula;
}

const plain = (proof: Inference): Premise => ({ added: [], proof });

/** Reads a proof, which may have holes. `rename` is passed to `openNames`. */
export function readLc(sequent: Sequent, proof: Term, rename: Rename = uniqueName): LcReading {
  const body = new Map(oneSided(sequent).map(({ label, formula }) => [label, polarise(formula)]));
  const formulaOf = (label: string) => present(body.get(label), `the formula of ${label}`);
  const uses = new Map<string, number>();

  function adding(added: readonly string[], formulas: readonly Formula[], read: () => Inference): Premise {
    added.forEach((label, at) => body.set(label, present(formulas[at])));
    return { added, proof: read() };
  }

  function on(principal: string, read: () => Premise[]): OnBody & { premises: Premise[] } {
    const count = (uses.get(principal) ?? 0) + 1;
    uses.set(principal, count);
    const premises = read();
    return { principal, premises, isReused: uses.get(principal) !== count };
  }

  /** A fact has no label, so it gets one first. */
  function labelled(term: Term, stoup: Formula | undefined, read: (label: string) => Inference): Inference {
    if (term.kind === 'free') return read(term.name);
    const [use, label] = [present(term.kind === 'lemma' ? term : undefined, 'a label'), rename('l')];
    const premise = adding([label], [negate(polarise(lemmaType(use)))], () => read(label));
    return { rule: 'fact', use, stoup, premises: [premise] };
  }

  const axiom = (label: string): Inference => ({
    rule: 'axiom',
    stoup: negate(formulaOf(label)),
    ...on(label, () => []),
  });

  const focus = (name: Term, read: (formula: Formula) => Inference): Inference =>
    labelled(name, undefined, (label) => ({
      rule: 'focus',
      stoup: undefined,
      ...on(label, () => [plain(read(formulaOf(label)))]),
    }));

  /** What a term proves, as its annotations write it. */
  function statementOf(term: Term): Formula {
    if (term.kind === 'free') return negate(formulaOf(term.name));
    if (term.kind === 'lemma') return lemmaType(term);
    if (term.kind === 'pair') return and(statementOf(term.left), statementOf(term.right));
    if (term.kind === 'generalize' && term.scope.body.kind === 'lambda') {
      const holds = present(term.scope.body.domain);
      return polarise(quantifyOver('forall', term.scope.symbol, implies(holds, holds)));
    }
    return 'type' in term ? present(term.type) : TRUE;
  }

  function command(term: Term, stoup?: Formula): Inference {
    tick();
    if (term.kind === 'hole') return { rule: 'open', goal: term.id, stoup, premises: [] };
    const { value, context } = present(term.kind === 'cut' ? term : undefined, 'a command');
    if (value.kind === 'mu' && isBodyMu(value)) {
      const formula = (value.type as FormulaOf<'not'>).body;
      const first = negative(context, polarise(formula));
      const second = adding(value.scope.names, [negate(polarise(formula))], () => command(value.scope.body, stoup));
      return { rule: 'ncut', formula, stoup, premises: [first, second] };
    }
    if (value.kind === 'lemma' && isTheorem(value))
      return { rule: 'fact', use: value, stoup, premises: [negative(context, negate(polarise(lemmaType(value))))] };
    if (context.kind === 'free' || context.kind === 'lemma')
      return stoup ? inStoup(value, stoup) : focus(context, (formula) => inStoup(value, formula));
    if ((value.kind === 'free' || value.kind === 'lemma') && context.kind !== 'mutilde')
      return labelled(value, stoup, (label) => ruleOn(label, context, stoup));
    const formula = statementOf(value);
    const premises = [plain(inStoup(value, polarise(formula))), negative(context, negate(polarise(formula)), stoup)];
    return { rule: 'pcut', formula, stoup, premises };
  }

  /** ⊢ Γ, formula ; Π */
  function negative(context: Term, formula: Formula, stoup?: Formula): Premise {
    if (context.kind === 'mutilde')
      return adding(context.scope.names, [formula], () => command(context.scope.body, stoup));
    const label = rename('x');
    return adding([label], [formula], () => ruleOn(label, context, stoup));
  }

  function ruleOn(label: string, context: Term, stoup: Formula | undefined): Inference {
    tick();
    const formula = formulaOf(label);
    switch (context.kind) {
      case 'top':
        return { rule: 'false', stoup, ...on(label, () => []) };
      case 'mutildePair':
      case 'mutildePack': {
        const { left, right } = formOf(formula, 'or');
        const names = isPositive(left) ? context.scope.names.toReversed() : context.scope.names;
        const premise = () => adding(names, [left, right], () => command(context.scope.body, stoup));
        return { rule: 'or', stoup, ...on(label, () => [premise()]) };
      }
      case 'either': {
        const { left, right } = formOf(formula, 'and');
        const premises = () => [negative(context.left, left, stoup), negative(context.right, right, stoup)];
        return { rule: 'and', stoup, ...on(label, premises) };
      }
      case 'mutildeWitness': {
        const { scope } = context;
        const instance = atEigenvariable(formOf(formula, 'forall'), scope);
        const premise = () => adding(scope.names, [instance], () => command(scope.body, stoup));
        return { rule: 'all', symbol: scope.symbol, stoup, ...on(label, () => [premise()]) };
      }
      case 'pushArgument': {
        const { left, right } = negate(formula) as FormulaOf<'equals'>;
        const [motive, { value, context: rest }] = [context.argument as Predicate, context.context as TermOf<'push'>];
        const premises = () => [
          plain(inStoup(value, polarise(applyPredicate(motive, [left])))),
          negative(rest, negate(polarise(applyPredicate(motive, [right]))), stoup),
        ];
        return { rule: 'leibniz', motive, stoup, ...on(label, premises) };
      }
      default:
        return stoup ? axiom(label) : focus(context, () => axiom(label));
    }
  }

  /** A part of the formula in the stoup stays there if it is positive, and goes to the body if it is negative. */
  const part = (term: Term, formula: Formula): Premise =>
    isPositive(formula) ? plain(inStoup(term, formula)) : negative(term, formula);

  function inStoup(term: Term, stoup: Formula): Inference {
    tick();
    switch (term.kind) {
      case 'hole':
        return { rule: 'open', goal: term.id, stoup, premises: [] };
      case 'mu':
        return command(term.scope.body, stoup);
      case 'unit':
        return { rule: 'true', stoup, premises: [] };
      case 'generalize':
        return { rule: 'refl', stoup, premises: [] };
      case 'pair':
      case 'suspend': {
        const { left, right } = formOf(stoup, 'and');
        const parts = term.kind === 'pair' ? [term.left, term.right] : [term.value, term.context];
        const [first, second] = isPositive(left) ? parts : parts.toReversed();
        return { rule: 'split', stoup, premises: [part(present(first), left), part(present(second), right)] };
      }
      case 'inject':
        return { rule: term.side, stoup, premises: [part(term.value, formOf(stoup, 'or')[term.side])] };
      case 'witness': {
        const { argument, value } = term;
        const premise = part(value, instanceOf(formOf(stoup, 'exists'), argument));
        return { rule: 'exists', argument, stoup, premises: [premise] };
      }
      default:
        return labelled(term, stoup, axiom);
    }
  }

  function whole(term: Term, current: Formula | undefined): Premise {
    if (!current) return plain(command(term));
    if (!isPositive(current)) return negative(term, current);
    if (term.kind === 'mu') return adding(term.scope.names, [current], () => command(term.scope.body));
    const label = rename('k');
    return adding([label], [current], () => command(make.cut(term, make.free(label))));
  }

  const term = openNames(proof, rename);
  return { term, root: whole(term, sequent.current && polarise(sequent.current)), formulaOf };
}
