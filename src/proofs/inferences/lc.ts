// An LC proof term, read as a tree of LC's rules. It trusts the term: checking is the kernel's job.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { openNames, type Rename } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { ContextKind, LeafKind, NaturalKind, SequentKind, SharedKind, Term, TermOf } from '../../calculi/term.js';
import { formOf } from '../../logic/conversion.js';
import { and, implies, TRUE, type Formula, type FormulaOf, type Predicate } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, negate, oneSided, polarise } from '../../logic/polarity.js';
import type { Sequent } from '../../logic/sequent.js';
import { applyPredicate, instanceOf, quantifyOver } from '../../logic/substitution.js';
import { isBodyMu, isTheorem } from '../lc/terms.js';
import { lemmaType } from '../lemmas.js';
import { atEigenvariable } from '../typing.js';
import type { Inference, InferencePremise, Occurrence, RuleArguments } from './inference.js';

type BodyRule = 'axiom' | 'focus' | 'false' | 'or' | 'and' | 'all' | 'leibniz';
type StoupRule = 'true' | 'split' | 'left' | 'right' | 'exists' | 'refl';

export interface LcInference extends Inference {
  /** A cut's second premise has the negation of its formula, and that of `pose` the negation of its lemma. */
  readonly rule: BodyRule | StoupRule | 'pcut' | 'ncut' | 'pose' | 'open';
}

export interface LcReading {
  /** The proof with a name for each binder, and no indices. */
  readonly term: Term;
  /** What it adds is the statement's current formula, if that is in the body. */
  readonly root: InferencePremise<LcInference>;
  /** The normal form that a label stands for in the body. */
  readonly formulaOf: (label: string) => Formula;
}

/** The rules that take their formula out of the body. */
export const consumes = (rule: LcInference['rule']): boolean => rule === 'or' || rule === 'and' || rule === 'all';

/** A rule that acts on no formula of the body. */
const step = (
  rule: LcInference['rule'],
  current: Formula | undefined,
  premises: InferencePremise<LcInference>[] = [],
  given?: RuleArguments,
): LcInference => ({ rule, principal: [], current, premises, ...given });

const plain = (proof: LcInference): InferencePremise<LcInference> => ({ added: [], proof });

/** Reads a proof, which may have holes. `rename` is passed to `openNames`. */
export function readLc(sequent: Sequent, proof: Term, rename: Rename = uniqueName): LcReading {
  const body = new Map(oneSided(sequent).map(({ label, formula }) => [label, polarise(formula)]));
  const formulaOf = (label: string) => present(body.get(label), `the formula of ${label}`);
  const occurrenceOf = (label: string): Occurrence => ({ label, side: 'right', formula: formulaOf(label) });
  const uses = new Map<string, number>();

  function adding(
    added: readonly string[],
    formulas: readonly Formula[],
    read: () => LcInference,
  ): InferencePremise<LcInference> {
    added.forEach((label, at) => body.set(label, present(formulas[at])));
    return { added: added.map(occurrenceOf), proof: read() };
  }

  function on(
    rule: BodyRule,
    label: string,
    current: Formula | undefined,
    read = (): InferencePremise<LcInference>[] => [],
    given?: RuleArguments,
  ): LcInference {
    const count = (uses.get(label) ?? 0) + 1;
    uses.set(label, count);
    const premises = read();
    const isContracted = consumes(rule) && uses.get(label) !== count;
    return { rule, principal: [occurrenceOf(label)], isContracted, current, premises, ...given };
  }

  /** A fact has no label, so it gets one first. */
  function labelled(term: Term, stoup: Formula | undefined, read: (label: string) => LcInference): LcInference {
    if (term.kind === 'free') return read(term.name);
    const [use, label] = [present(term.kind === 'lemma' ? term : undefined, 'a label'), rename('l')];
    const premise = adding([label], [negate(polarise(lemmaType(use)))], () => read(label));
    return step('pose', stoup, [premise], { lemma: use });
  }

  const axiom = (label: string): LcInference => on('axiom', label, negate(formulaOf(label)));

  const focus = (name: Term, read: (formula: Formula) => LcInference): LcInference =>
    labelled(name, undefined, (label) => on('focus', label, undefined, () => [plain(read(formulaOf(label)))]));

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

  function command(term: Term, stoup?: Formula): LcInference {
    tick();
    if (term.kind === 'hole') return step('open', stoup, [], { hole: term.id });
    const { value, context } = present(term.kind === 'cut' ? term : undefined, 'a command');
    if (value.kind === 'mu' && isBodyMu(value)) {
      const formula = (value.type as FormulaOf<'not'>).body;
      const first = negative(context, polarise(formula));
      const second = adding(value.scope.names, [negate(polarise(formula))], () => command(value.scope.body, stoup));
      return step('ncut', stoup, [first, second], { cutFormula: formula });
    }
    if (value.kind === 'lemma' && isTheorem(value))
      return step('pose', stoup, [negative(context, negate(polarise(lemmaType(value))))], { lemma: value });
    if (context.kind === 'free' || context.kind === 'lemma')
      return stoup ? inStoup(value, stoup) : focus(context, (formula) => inStoup(value, formula));
    if ((value.kind === 'free' || value.kind === 'lemma') && context.kind !== 'mutilde')
      return labelled(value, stoup, (label) => ruleOn(label, context, stoup));
    const formula = statementOf(value);
    const premises = [plain(inStoup(value, polarise(formula))), negative(context, negate(polarise(formula)), stoup)];
    return step('pcut', stoup, premises, { cutFormula: formula });
  }

  /** ⊢ Γ, formula ; Π */
  function negative(context: Term, formula: Formula, stoup?: Formula): InferencePremise<LcInference> {
    if (context.kind === 'mutilde')
      return adding(context.scope.names, [formula], () => command(context.scope.body, stoup));
    const label = rename('x');
    return adding([label], [formula], () => ruleOn(label, context, stoup));
  }

  function ruleOn(label: string, context: Term, stoup: Formula | undefined): LcInference {
    tick();
    const formula = formulaOf(label);
    switch (context.kind) {
      case 'top':
        return on('false', label, stoup);
      case 'mutildePair':
      case 'mutildePack': {
        const { left, right } = formOf(formula, 'or');
        const names = isPositive(left) ? context.scope.names.toReversed() : context.scope.names;
        const premise = () => adding(names, [left, right], () => command(context.scope.body, stoup));
        return on('or', label, stoup, () => [premise()]);
      }
      case 'either': {
        const { left, right } = formOf(formula, 'and');
        const premises = () => [negative(context.left, left, stoup), negative(context.right, right, stoup)];
        return on('and', label, stoup, premises);
      }
      case 'mutildeWitness': {
        const { scope } = context;
        const instance = atEigenvariable(formOf(formula, 'forall'), scope);
        const premise = () => adding(scope.names, [instance], () => command(scope.body, stoup));
        return on('all', label, stoup, () => [premise()], { eigenvariable: scope.symbol });
      }
      case 'pushArgument': {
        const { left, right } = negate(formula) as FormulaOf<'equals'>;
        const [motive, { value, context: rest }] = [context.argument as Predicate, context.context as TermOf<'push'>];
        const premises = () => [
          plain(inStoup(value, polarise(applyPredicate(motive, [left])))),
          negative(rest, negate(polarise(applyPredicate(motive, [right]))), stoup),
        ];
        return on('leibniz', label, stoup, premises, { argument: motive });
      }
      default:
        context.kind satisfies 'mutilde' | 'push' | NaturalKind | LeafKind | SharedKind | SequentKind;
        return stoup ? axiom(label) : focus(context, () => axiom(label));
    }
  }

  /** A part of the formula in the stoup stays there if it is positive, and goes to the body if it is negative. */
  const part = (term: Term, formula: Formula): InferencePremise<LcInference> =>
    isPositive(formula) ? plain(inStoup(term, formula)) : negative(term, formula);

  function inStoup(term: Term, stoup: Formula): LcInference {
    tick();
    switch (term.kind) {
      case 'hole':
        return step('open', stoup, [], { hole: term.id });
      case 'mu':
        return command(term.scope.body, stoup);
      case 'unit':
        return step('true', stoup);
      case 'generalize':
        return step('refl', stoup);
      case 'pair':
      case 'suspend': {
        const { left, right } = formOf(stoup, 'and');
        const parts = term.kind === 'pair' ? [term.left, term.right] : [term.value, term.context];
        const [first, second] = isPositive(left) ? parts : parts.toReversed();
        return step('split', stoup, [part(present(first), left), part(present(second), right)]);
      }
      case 'inject':
        return step(term.side, stoup, [part(term.value, formOf(stoup, 'or')[term.side])]);
      case 'witness': {
        const { argument, value } = term;
        const premise = part(value, instanceOf(formOf(stoup, 'exists'), argument));
        return step('exists', stoup, [premise], { argument });
      }
      default:
        term.kind satisfies 'cut' | 'muEither' | 'lambda' | ContextKind | NaturalKind | LeafKind;
        return labelled(term, stoup, axiom);
    }
  }

  function whole(term: Term, current: Formula | undefined): InferencePremise<LcInference> {
    if (!current) return plain(command(term));
    if (sequent.hasStoup) return plain(inStoup(term, current));
    if (!isPositive(current)) return negative(term, current);
    if (term.kind === 'mu') return adding(term.scope.names, [current], () => command(term.scope.body));
    const label = rename('k');
    return adding([label], [current], () => command(make.cut(term, make.free(label))));
  }

  const term = openNames(proof, rename);
  return { term, root: whole(term, sequent.current && polarise(sequent.current)), formulaOf };
}
