// Turns a λμ-term, as the user writes it, into a proof: infers the annotations and the ∀ steps that it leaves out.
// This file has applications. Their heads are in heads.ts, and the forms that are checked against a known type in forms.ts.
import { attempt, isRecoverable, tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { replaceSymbols } from '../../calculi/substitution.js';
import type { Term } from '../../calculi/term.js';
import { expose, isNotation, unfoldOnce } from '../../logic/conversion.js';
import {
  binary,
  isFunctionSort,
  symbolArgument,
  type Argument,
  type Formula,
  type FormulaOf,
  type Individual,
  type Primitive,
  type Quantified,
  type Sort,
} from '../../logic/formula.js';
import { isGuard, isGuarded } from '../../logic/guards.js';
import { hintOf } from '../../logic/names.js';
import type { System } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import type { Typed } from '../../proofs/derived.js';
import { termForm } from '../../syntax/precedence.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { RawArgument, RawExpression, RawTerm, TermForm } from '../../syntax/raw.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { usable } from '../../theory/library.js';
import { firstSuccess } from '../alternatives.js';
import { symbolTableFor, type Step } from '../step.js';
import { applied } from './escapes.js';
import { checkForm } from './forms.js';
import { Gaps } from './gaps.js';
import { describeTerm, namedHead, ownerOf } from './heads.js';
import { individualOf, instanceIn, symbolsIn, type Symbols } from './instances.js';
import { scopeOf, withEigenvariable, type TermScope } from './scope.js';
import { Unifier, type Unknown } from './unifier.js';

/** An application whose operands are checked last, when the most is known about their types. */
interface Spine {
  readonly type: Formula;
  readonly finish: () => Term;
}

function notFound({ binder, owner }: Unknown, system: System, at: number | undefined, hint?: string): Problem {
  const example =
    binder.sort === 'individual' ? 't' : binder.sort === 0 ? 'F' : isFunctionSort(binder.sort) ? '\\x. t' : '\\x. F';
  hint ??= `Give it in braces, as in \`${owner} {${example}}\`${system === 'LK' ? '' : ', or with `specialize`'}.`;
  return new Problem(`Could not find what ${hintOf(binder.name)} stands for in ${owner}.`, {
    at,
    hint,
    fault: 'undetermined',
  });
}

export class Elaborator {
  readonly unifier = new Unifier();
  readonly scope: TermScope;
  private gaps: Gaps | undefined;
  /** Two equalities that differ may still fit through their ∀X. If that fails in the end, this is the real fault. */
  private suspected: (() => Problem) | undefined;
  /** The operands that were found to prove something else than a guard. */
  private others: Set<TermForm> | undefined;

  constructor(readonly step: Step) {
    this.scope = scopeOf(step.goal);
  }

  /** Keeps the place of a guard's proof, which `finish` finds. */
  guard(formula: Formula, scope = this.scope, at?: number, mayBeGoal = false): Term {
    return this.gap({ formula, scope, at, isGuard: true, mayBeGoal });
  }

  /** Keeps the place of a goal, which `finish` opens. */
  goal(formula: Formula, scope: TermScope, at?: number): Term {
    return this.gap({ formula, scope, at, isGuard: false, mayBeGoal: true });
  }

  private gap(gap: Parameters<Gaps['add']>[0]): Term {
    return (this.gaps ??= new Gaps(this.step, this.unifier)).add(gap);
  }

  /** Eliminates the leading guards. */
  withoutGuards(typed: Typed, scope = this.scope, at?: number): Typed {
    const form = this.unifier.head(typed.type);
    if (form.kind !== 'implies' || !isGuarded(form)) return typed;
    return this.withoutGuards(
      { term: make.apply(typed.term, this.guard(form.left, scope, at)), type: form.right },
      scope,
      at,
    );
  }

  symbols(scope = this.scope): Symbols {
    return symbolsIn(scope, this.step.library, (raw) => this.argument(raw, 'individual', scope) as Individual);
  }

  /** The outermost primitive form, as far as it is known. */
  expose(formula: Formula): Primitive {
    const known = this.unifier.head(formula);
    return isNotation(known) ? this.expose(unfoldOnce(known)) : known;
  }

  /** The formula as this connective, which it is made to be if it is unknown. */
  viewAs<Kind extends 'and' | 'or' | 'implies' | 'minus'>(formula: Formula, kind: Kind): FormulaOf<Kind> | undefined {
    const { unifier } = this;
    const exposed = this.expose(formula);
    if (exposed.kind === kind) return exposed as FormulaOf<Kind>;
    if (!unifier.isFlexible(exposed)) return undefined;
    const guess = binary(kind, unifier.unknownFormula(), unifier.unknownFormula());
    return unifier.unify(exposed, guess) ? (guess as FormulaOf<Kind>) : undefined;
  }

  print(formula: Formula): string {
    return printFormula(this.unifier.resolve(formula));
  }

  formula(raw: RawExpression, scope: TermScope): Formula {
    return this.resolver(scope).formula(raw);
  }

  argument(raw: RawArgument, sort: Sort, scope: TermScope): Argument {
    return this.resolver(scope).argument(raw, sort);
  }

  /** One ∀-elimination, at an unknown. */
  instantiate({ term }: Typed, formula: Quantified, owner: string): Typed {
    const argument = this.unifier.unknown(formula.binder, owner);
    return { term: make.instantiate(term, argument), type: instanceOf(formula, argument) };
  }

  /** Eliminates every leading ∀ and guard. */
  instantiateAll(start: Typed, owner: string, scope = this.scope): Typed {
    const typed = this.withoutGuards(start, scope);
    const exposed = this.expose(typed.type);
    return exposed.kind === 'forall'
      ? this.instantiateAll(this.instantiate(typed, exposed, owner), owner, scope)
      : typed;
  }

  /** One ∀-introduction. The body can mention the eigenvariable only if it is given a name. */
  generalize(
    formula: Quantified,
    scope: TermScope,
    body: (type: Formula, scope: TermScope) => Term,
    name?: string,
  ): Term {
    const binder = this.unifier.local({ name: name ?? formula.binder.name, sort: formula.binder.sort });
    const type = instanceOf(formula, symbolArgument(binder.name, binder.sort));
    return make.generalize(
      make.bindSymbol(binder, [], body(type, name ? withEigenvariable(scope, name, binder) : scope)),
    );
  }

  infer(raw: RawTerm, scope = this.scope): Typed {
    const { type, finish } = this.spine(termForm(raw), scope);
    return { term: finish(), type };
  }

  check(raw: RawTerm, needed: Formula, scope = this.scope): Term {
    tick();
    const form = termForm(raw);
    if (isPlaceholder(form)) return this.goal(needed, scope, form.at);
    const abbreviation =
      form.kind === 'variable' &&
      !scope.hypotheses.has(form.name) &&
      usable(this.step.library, { text: form.name, at: form.at });
    if (abbreviation && abbreviation.kind === 'term')
      return this.checkAbbreviation(form.at, abbreviation.raw, needed, scope);
    if (form.kind !== 'variable' && form.kind !== 'apply' && form.kind !== 'ascription')
      return checkForm(this, form, needed, scope);
    const exposed = this.expose(needed);
    if (exposed.kind !== 'forall') return this.checkSpine(form, needed, scope);
    // A proof of ∀x. A may be one already, or be a proof of A for any x.
    const ways = [
      () => this.checkSpine(form, needed, scope),
      () => this.generalize(exposed, scope, (type) => this.check(form, type, scope)),
    ];
    return firstSuccess(ways, (way) => this.unifier.attempt(way));
  }

  /** Puts the solutions into a term. What nothing constrains can be anything. */
  finish(term: Term, at?: number): Term {
    this.settle(at);
    const whole = this.gaps?.fill(term, (formula, place) => this.determined(formula, place ?? at)) ?? term;
    return this.unifier.hasUnknowns ? replaceSymbols(whole, this.unifier.substitution(true)) : whole;
  }

  /** Whether the terms so far have parts that will become goals. */
  get leavesGoals(): boolean {
    return (this.gaps?.open.length ?? 0) > 0;
  }

  settle(at?: number): void {
    const stuck = this.unifier.settle();
    if (stuck) throw this.suspected?.() ?? notFound(stuck, this.step.system, at);
    this.unifier.defaultFunctions();
    this.gaps?.proveGuards();
  }

  /** A formula that the user will see, which therefore must have no unknown left. */
  determined(formula: Formula, at?: number): Formula {
    const [unknown] = this.unifier.unsolvedIn([formula]);
    if (unknown) throw notFound(unknown, this.step.system, at);
    return this.unifier.resolve(formula);
  }

  /** `apply … with`: gives, in order, the instances in `premises` that the goal did not determine. None may be left. */
  determine(premises: readonly Formula[], raw: RawTerm, given: readonly RawArgument[] = []): void {
    this.unifier.defaultFunctions();
    for (const argument of given) {
      const [unknown] = this.unifier.unsolvedIn(premises);
      if (!unknown)
        throw new Problem('The goal already determines every instance, so this one is not needed.', argument);
      this.unifier.assign(unknown, this.step.resolver.argument(argument, unknown.binder.sort));
    }
    this.gaps?.proveGuards();
    const [unknown] = this.unifier.unsolvedIn(premises);
    if (unknown)
      throw notFound(
        unknown,
        this.step.system,
        raw.at,
        `The goal does not determine it. Give it: \`apply ${ownerOf(raw)} with …\`.`,
      );
  }

  resolver(scope: TermScope): FormulaResolver {
    return scope.symbols === this.scope.symbols
      ? this.step.resolver
      : new FormulaResolver(symbolTableFor(scope, this.step.library));
  }

  /** The positions inside an abbreviation belong to another sentence, so its faults are placed at its name. */
  private checkAbbreviation(at: number, raw: RawTerm, needed: Formula, scope: TermScope): Term {
    try {
      return this.check(raw, needed, { ...this.scope, symbols: scope.symbols });
    } catch (error) {
      throw isRecoverable(error) ? new Problem(error.message, { at, hint: error.hint }) : error;
    }
  }

  private checkSpine(form: TermForm, needed: Formula, scope: TermScope): Term {
    const { type, finish } = this.spine(form, scope);
    const frames: ((subject: Term) => Term)[] = [];
    let shown = type;
    for (let found = type; !this.unifier.unify(found, needed);) {
      const exposed = this.expose(found);
      if (exposed.kind === 'implies' && isGuarded(exposed)) {
        const proof = this.guard(exposed.left, scope, form.at);
        frames.push((subject) => make.apply(subject, proof));
        if (shown === found) shown = exposed.right;
        found = exposed.right;
        continue;
      }
      if (exposed.kind !== 'forall') {
        finish();
        throw this.mismatch(form, shown, needed);
      }
      if (this.unifier.head(found).kind !== 'forall' && exposed.binder.sort !== 'individual')
        this.suspected ??= () => this.mismatch(form, shown, needed);
      const argument = this.unifier.unknown(exposed.binder, ownerOf(form));
      frames.push((subject) => make.instantiate(subject, argument));
      found = instanceOf(exposed, argument);
    }
    return frames.reduce((term, frame) => frame(term), finish());
  }

  private mismatch(form: TermForm, found: Formula, needed: Formula): Problem {
    const [has, wants] = [this.print(found), this.print(needed)];
    const isGoal = needed === this.step.goal.current;
    return new Problem(
      `${describeTerm(form)} proves ${has}, but ${isGoal ? `the goal is ${wants}` : `${wants} is needed`}.`,
      {
        fault: isGoal ? 'not-the-goal' : 'mismatch',
        at: form.at,
        hint: has === wants ? 'They read the same, but two variables or definitions share a name.' : undefined,
      },
    );
  }

  private spine(form: TermForm, scope: TermScope): Spine {
    const operands: TermForm[] = [];
    let head = form;
    for (; head.kind === 'apply'; head = termForm(head.subject)) operands.push(termForm(head.operand));
    let { term, type } = this.head(head, operands, scope);
    const pending: ((subject: Term) => Term)[] = [];
    const finish = () => (term = pending.splice(0).reduce((subject, next) => next(subject), term));

    /** Whether the last operand was an instance without braces. */
    let followsBare = false;
    for (let operand; (operand = operands.at(-1));) {
      if (this.unifier.isFlexible(this.expose(type))) finish();
      const exposed = this.expose(type);
      if (exposed.kind === 'forall') {
        const given = this.asArgument(operand, exposed, scope);
        // `_` is an instance if the premises are too few for it.
        if (given || (isPlaceholder(operand) && operands.length > premisesOf(exposed))) operands.pop();
        followsBare = given !== undefined && (operand.kind !== 'argument' || operand.isBare === true);
        const argument = given ?? this.unifier.unknown(exposed.binder, ownerOf(head));
        pending.push((subject) => make.instantiate(subject, argument));
        type = instanceOf(exposed, argument);
        continue;
      }
      if (exposed.kind === 'implies' && isGuarded(exposed)) {
        const isNextInstance = followsBare && individualOf(operand, this.symbols(scope));
        const given = isNextInstance ? undefined : this.asGuard(operand, exposed.left, scope);
        if (given) operands.pop();
        const proof = given ?? this.guard(exposed.left, scope, form.at);
        pending.push((subject) => make.apply(subject, proof));
        type = exposed.right;
        continue;
      }
      const arrow = operand.kind !== 'argument' && this.viewAs(type, 'implies');
      if (!arrow)
        throw new Problem(
          `This argument is given to a proof of ${this.print(type)}, which is not ${operand.kind === 'argument' ? 'universal' : 'an implication'}.`,
          operand,
        );
      const raw = operand;
      pending.push((subject) => applied(subject, this.check(raw, arrow.left, scope)));
      type = arrow.right;
      operands.pop();
    }
    return { type, finish };
  }

  /** An operand that instantiates a quantifier, with or without braces. */
  private asArgument(operand: TermForm, formula: Quantified, scope: TermScope): Argument | undefined {
    if (operand.kind === 'argument') return this.argument(operand.argument, formula.binder.sort, scope);
    return instanceIn(operand, formula, this.symbols(scope));
  }

  /** An operand as the proof of a guard, if it is one. Mostly that proof is left out. */
  private asGuard(operand: TermForm, guard: Formula, scope: TermScope): Term | undefined {
    const { unifier } = this;
    if (operand.kind === 'argument' || isPlaceholder(operand) || this.others?.has(operand)) return undefined;
    const tried = (work: () => Term | false) => attempt(() => unifier.attempt(work));
    if (operand.kind !== 'variable' && operand.kind !== 'apply' && operand.kind !== 'ascription')
      return unifier.unsolvedIn([guard]).length > 0 ? undefined : tried(() => this.check(operand, guard, scope));
    return tried(() => {
      const { term, type } = this.infer(operand, scope);
      const form = unifier.head(type);
      const isTyping = isGuard(form) || (operand.kind === 'variable' && scope.hypotheses.get(operand.name)?.isGuard);
      if (!isTyping && !('args' in form)) (this.others ??= new Set()).add(operand);
      return (
        (isTyping || ('args' in form && !unifier.isFlexible(unifier.head(guard)))) && unifier.unify(type, guard) && term
      );
    });
  }

  private head(form: TermForm, operands: TermForm[], scope: TermScope): Typed {
    const found = form.kind === 'variable' && namedHead(this, form, operands, scope);
    if (found) return found;
    const type = form.kind === 'ascription' ? this.formula(form.type, scope) : this.unifier.unknownFormula();
    return { term: this.check(form.kind === 'ascription' ? form.term : form, type, scope), type };
  }
}

const isPlaceholder = (form: TermForm) => form.kind === 'variable' && form.name === '_';

/** How many proofs a formula takes, as far as its form shows. */
function premisesOf(formula: Formula): number {
  const form = formula.kind === 'not' ? expose(formula) : formula;
  if (form.kind === 'forall') return premisesOf(form.body);
  return form.kind === 'implies' ? premisesOf(form.right) + (isGuarded(form) ? 0 : 1) : 0;
}
