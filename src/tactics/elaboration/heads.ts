// The head of an application: a hypothesis, a lemma at its instance, or a projection.
import { Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import * as make from '../../calculi/build.js';
import type { Fact, TermOf } from '../../calculi/term.js';
import { Theorem } from '../../kernel/theorem.js';
import { expose } from '../../logic/conversion.js';
import { isFunctionSort, symbolArgument } from '../../logic/formula.js';
import { isGuarded } from '../../logic/guards.js';
import { asFormula } from '../../logic/sequent.js';
import { projected, type Typed } from '../../proofs/derived.js';
import { lemmaType } from '../../proofs/lemmas.js';
import { inSystem } from '../../proofs/translation/systems.js';
import { toArray } from '../../syntax/list.js';
import { MIRROR_SUFFIX } from '../../syntax/naming.js';
import { expressionForm, termForm } from '../../syntax/precedence.js';
import type { RawArgument, RawTerm, TermForm, TermFormOf } from '../../syntax/raw.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { entryOf } from '../../theory/hiding.js';
import { usable, type Library } from '../../theory/library.js';
import { Step } from '../step.js';
import type { TermChecker } from './forms.js';
import { infersFunction } from './functions.js';
import type { TermScope } from './scope.js';

/** What a head needs of the elaborator, which calls it. */
interface HeadReader extends TermChecker {
  readonly step: Step;
  resolver(scope: TermScope): FormulaResolver;
}

/** How a message refers to a term. */
export function describeTerm(raw: RawTerm): string {
  const form = termForm(raw);
  return form.kind === 'variable' ? form.name : form.kind === 'apply' ? 'This application' : 'This term';
}

/** The hypothesis or lemma at the head of an application. */
export function ownerOf(raw: RawTerm): string {
  const form = termForm(raw);
  return form.kind === 'apply' ? ownerOf(form.subject) : form.kind === 'variable' ? form.name : 'the term';
}

function mirrorNamed(library: Library, name: string): Theorem | undefined {
  const found = name.endsWith(MIRROR_SUFFIX)
    ? entryOf(library.declarations, name.slice(0, -MIRROR_SUFFIX.length))
    : undefined;
  return found?.kind === 'fact' ? found.theorem.mirror : undefined;
}

/** The hypothesis or lemma of this name, or nothing for an abbreviation. `operands` is in reverse order, and loses the braces that a lemma takes. */
export function namedHead(
  elaborator: HeadReader,
  { name, at }: TermFormOf<'variable'>,
  operands: TermForm[],
  scope: TermScope,
): Typed | undefined {
  const entry = scope.hypotheses.get(name);
  if (entry) return { term: entry.term, type: entry.formula };
  const { library, system } = elaborator.step;
  const found = usable(library, { text: name, at });
  if (found?.kind === 'term') return undefined;
  const theorem = found?.theorem ?? mirrorNamed(library, name);
  if (!theorem) {
    if (name === 'fst' || name === 'snd') return projection(elaborator, name, operands.pop(), scope, at);
    if (scope.conclusions.has(name))
      throw new Problem(`${name} is a named conclusion, not a proof.`, {
        at,
        hint: `Turn to it with \`throw ${name}\`.`,
      });
    const hint = ['refl', 'rfl', 'sorry', 'trivial'].includes(name)
      ? `That is a tactic. Write \`_\` here, and use it on the goal that this leaves.`
      : didYouMean(name, [...scope.hypotheses.keys(), ...library.declarations.keys()]);
    throw new Problem(`There is no hypothesis or theorem called ${name}.`, { at, hint });
  }
  const fact = inSystem(theorem, system, at);
  const instance = fact.parameters.map((binder) => {
    const next = operands.at(-1);
    const isFunction = isFunctionSort(binder.sort);
    if (
      next?.kind !== 'argument' ||
      next.isBare ||
      (isFunction && !givesFunction(elaborator, next.argument, fact, scope))
    )
      return isFunction && !infersFunction()
        ? symbolArgument(binder.name, binder.sort)
        : elaborator.unifier.unknown(binder, name);
    operands.pop();
    return elaborator.argument(next.argument, binder.sort, scope);
  });
  const term = make.lemma(fact, instance);
  return { term, type: lemmaType(term as TermOf<'lemma'>) };
}

/** After a lemma's other symbols, braces give either a function or, as in released scripts, an instance for its ∀. */
function givesFunction(elaborator: HeadReader, raw: RawArgument, fact: Fact, scope: TermScope): boolean {
  const first = expose(asFormula(fact.sequent));
  const count = toArray(raw.parameters).length;
  const isOpen = first.kind === 'forall' || first.kind === 'atom';
  if (elaborator.resolver(scope).isFunction(raw)) return true;
  return count > 0
    ? !isOpen || (first.kind === 'forall' && first.binder.sort !== count)
    : !isOpen && !isGuarded(first) && expressionForm(raw.body).kind === 'symbol';
}

function projection(
  elaborator: HeadReader,
  name: 'fst' | 'snd',
  operand: TermForm | undefined,
  scope: TermScope,
  at: number,
): Typed {
  if (!operand) throw new Problem(`\`${name}\` needs a proof of a conjunction after it.`, { at });
  const { term, type } = elaborator.instantiateAll(elaborator.infer(operand, scope), ownerOf(operand), scope);
  const both = elaborator.viewAs(type, 'and');
  if (!both)
    throw new Problem(
      `\`${name}\` takes apart a conjunction, but ${describeTerm(operand)} proves ${elaborator.print(type)}.`,
      {
        at: operand.at,
        hint: elaborator.expose(type).kind === 'exists' ? 'Use `destruct` for an existential.' : undefined,
      },
    );
  return projected({ term, type: both }, name === 'fst' ? 'left' : 'right');
}
