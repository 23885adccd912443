// Taking a proof apart as names and patterns say, for `intro` and `destruct`.
import { Problem } from '../../base/problem.js';
import { scopeOver } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Scope1, Term } from '../../calculi/term.js';
import { expose } from '../../logic/conversion.js';
import type { Binary, Formula } from '../../logic/formula.js';
import { isBounded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import type { Typed } from '../../proofs/derived.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { Word } from '../../syntax/raw.js';
import { Premise } from '../step.js';

/** Gives the proof of the goal, once all the parts are in the premise. */
export type Rest = (premise: Premise) => Term;

const COMPOUND = new Set(['and', 'or', 'exists']);

/** A binder for a proof of `formula`, which a pattern takes apart at once. `goal` is what `rest` proves. */
export function bindPart(
  premise: Premise,
  given: Word | undefined,
  formula: Formula,
  goal: Formula,
  rest: Rest,
): Scope1 {
  if (!given?.pattern) return make.bind([premise.assume(given, formula)], rest(premise));
  return scopeOver('h', (term) =>
    takeApart(premise, { term, type: formula }, given.pattern?.parts ?? [], goal, rest, given),
  );
}

function checkPattern({ pattern, at }: Word, formula: Formula): void {
  const { kind } = expose(formula);
  if (pattern?.kind === 'or' ? kind === 'or' : kind === 'and' || kind === 'exists') return;
  const fitting =
    kind === 'or' ? 'Write `(a | b)`.' : COMPOUND.has(kind) ? 'Write `(a, b)`.' : 'Give it a name instead.';
  throw new Problem(
    `This pattern is for ${pattern?.kind === 'or' ? '∨' : '∧ or ∃'}, but it stands for ${printFormula(formula)}.`,
    { at, hint: fitting },
  );
}

export function expectName(given: Word | undefined): Word | undefined {
  if (given?.pattern) throw new Problem('This stands for a variable, so it needs a name and not a pattern.', given);
  return given;
}

/** With more than two names, the second part is taken apart in its turn. `whole` is the pattern that has them. */
export function takeApart(
  premise: Premise,
  { term, type }: Typed,
  [first, ...others]: readonly Word[],
  goal: Formula,
  rest: Rest,
  whole?: Word,
): Term {
  function second(above: Premise, formula: Formula): Scope1 {
    const [given, surplus] = others;
    if (!surplus) return bindPart(above, given, formula, goal, rest);
    if (!COMPOUND.has(expose(formula).kind))
      throw new Problem(
        `No part is left to be called ${surplus.text}: the last one is ${printFormula(formula)}.`,
        surplus,
      );
    return scopeOver('h', (part) => takeApart(above, { term: part, type: formula }, others, goal, rest, whole));
  }
  /** `match subject with (x, y) => …`, where `x` is bound already. */
  function paired(subject: Term, x: string, right: Formula): Term {
    const { names, body } = second(premise, right);
    return make.match(subject, make.bind([x, names[0]], body), goal);
  }
  /** A pattern on the left may have several branches, so the right part is named first, and taken apart in each. */
  function pairedAfterPattern(subject: Term, { left, right }: Binary): Term {
    const [given, surplus] = others;
    const isWhole = !surplus && !given?.pattern;
    const y = uniqueName(isWhole ? (given?.text ?? 'h') : 'h');
    const part = { term: make.free(y), type: right };
    const { names, body } = bindPart(premise, first, left, goal, (above) => {
      if (!isWhole)
        return takeApart(
          above,
          part,
          surplus ? others : (given?.pattern?.parts ?? []),
          goal,
          rest,
          surplus ? whole : given,
        );
      return rest(
        given?.text === '_' ? above : above.alias('hypotheses', given, { term: part.term, formula: right }, 'h'),
      );
    });
    return make.match(subject, make.bind([names[0], y], body), goal);
  }
  if (whole) checkPattern(whole, type);
  const form = expose(type);
  switch (form.kind) {
    case 'and':
      return first?.pattern
        ? pairedAfterPattern(term, form)
        : paired(term, premise.assume(first, form.left), form.right);
    case 'or': {
      const other = premise.copy();
      return make.cases(term, bindPart(premise, first, form.left, goal, rest), second(other, form.right), goal);
    }
    case 'exists': {
      const [symbol, instance] = premise.eigenvariable(expectName(first), form);
      const { names, body } =
        instance.kind === 'and' && isBounded(form)
          ? scopeOver('h', (both) => paired(both, premise.guard(symbol, instance.left), instance.right))
          : second(premise, instance);
      return make.unpack(term, make.bindSymbol(symbol, names, body), goal);
    }
    default:
      form.kind satisfies 'atom' | 'true' | 'false' | 'implies' | 'minus' | 'forall';
      return make.abort(term, goal);
  }
}
