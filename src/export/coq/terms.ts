// An NK proof as a Coq term. A name a: A is a proof of ¬A, so [a] t is an application and μ is double negation.
//
// Coq is always told what it must check: a term stands where its type is known, or has one that can be read off it.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { freeNames } from '../../calculi/binding.js';
import type { LeafKind, Scope, SequentKind, Term, TermOf } from '../../calculi/term.js';
import { subterms } from '../../calculi/traversal.js';
import { formOf } from '../../logic/conversion.js';
import { not, type Formula } from '../../logic/formula.js';
import { symbolOf } from '../../logic/symbols.js';
import type { TypedProof } from '../../proofs/typing.js';
import { groupsOf, withoutLoneBrackets, type CoqBinder, type Formulas } from './formulas.js';
import { filled, glued, stacked, type CoqPhrase } from './layout.js';
import type { Builtin, CoqNames } from './names.js';

const SELF_TYPED = new Set<Term['kind']>(['free', 'unit', 'lemma', 'apply', 'instantiate']);

export const bracketed = (phrase: CoqPhrase): CoqPhrase =>
  typeof phrase === 'string' ? phrase : glued('(', phrase, ')');
const applied = (head: CoqPhrase, args: readonly CoqPhrase[]): CoqPhrase =>
  args.length > 0 ? filled([head, ...args]) : head;

export const abstraction = (binders: readonly CoqBinder[], body: CoqPhrase): CoqPhrase =>
  binders.length > 0 ? filled([glued(filled(['fun', ...withoutLoneBrackets(groupsOf(binders))]), ' =>'), body]) : body;

export const matchOn = (subject: CoqPhrase, ...branches: CoqPhrase[]): CoqPhrase =>
  stacked(glued('match ', subject, ' with'), ...branches, 'end');

export class Terms {
  private readonly variables = new Map<string, string>();
  private readonly used: ReadonlySet<string>;

  /** `lemma` gives a fact's name and the arguments for its symbols. */
  constructor(
    private readonly typed: TypedProof,
    private readonly names: CoqNames,
    private readonly formulas: Formulas,
    private readonly lemma: (use: TermOf<'lemma'>) => string[],
  ) {
    this.used = freeNames(typed.term);
  }

  /** Consecutive binders share one `fun`, with those in `outer`. */
  function(term: Term, outer: CoqBinder[] = []): CoqPhrase {
    if (term.kind !== 'lambda' && term.kind !== 'generalize') return abstraction(outer, this.checked(term));
    return this.under(term.scope, (names, symbols) => {
      outer.push(
        ...symbols,
        ...term.scope.names.map((name, at) => this.binder(names[at], this.typed.typeOfName(name))),
      );
      return this.function(term.scope.body, outer);
    });
  }

  private checked(term: Term): CoqPhrase {
    tick();
    switch (term.kind) {
      case 'free':
        return present(this.variables.get(term.name));
      case 'unit':
        return this.names.builtin('I');
      case 'lemma':
      case 'apply':
      case 'instantiate':
        return this.application(term);
      case 'lambda':
      case 'generalize':
        return this.function(term);
      case 'pair':
        return this.call('conj', this.operand(term.left), this.operand(term.right));
      case 'inject':
        return this.call(term.side === 'left' ? 'or_introl' : 'or_intror', this.operand(term.value));
      case 'witness': {
        const family = this.formulas.family(formOf(this.typed.typeOf(term), 'exists'));
        return this.call('ex_intro', family, this.formulas.argument(term.argument), this.operand(term.value));
      }
      case 'abort':
        return this.absurd(this.checked(term.subject));
      case 'let': {
        const { value, scope } = term;
        const type = SELF_TYPED.has(value.kind) ? '' : ` : ${this.formulas.formula(this.typed.typeOf(value))}`;
        const proof = glued(this.checked(value), ' in');
        return this.under(scope, ([name]) =>
          stacked(filled([`let ${name}${type} :=`, proof]), this.checked(scope.body)),
        );
      }
      case 'match':
        return this.match(term.subject, this.branch('conj', term.scope));
      case 'cases':
        return this.match(term.subject, this.branch('or_introl', term.left), this.branch('or_intror', term.right));
      case 'unpack':
        return this.match(term.subject, this.branch('ex_intro', term.scope));
      case 'mu': {
        const [target, value] = subterms(term.scope.body) as [Term, Term];
        if (!this.used.has(term.scope.names[0])) return this.absurd(this.command(target, value));
        return this.call('NNPP', '_', this.refutation(term.scope, not(this.typed.typeOf(term)), target, value));
      }
      // A − B is a pair of a proof of A and a refutation of B.
      case 'pack': {
        const { value, scope, target } = term;
        const refutation = this.refutation(scope, this.typed.typeOfName(scope.names[0]), target, scope.body);
        return this.call('conj', this.operand(value), refutation);
      }
      case 'resume': {
        const { subject, scope } = term;
        const resumed = (refutation = '') => this.absurd(applied(refutation, [this.operand(scope.body)]));
        const branch = this.names.binding(['k'], ([k]) => this.branch('conj', scope, () => resumed(k), [present(k)]));
        return this.match(subject, branch);
      }
      default:
        term.kind satisfies 'named' | SequentKind | LeafKind;
        throw new Error(`"${term.kind}" has no Coq term`);
    }
  }

  private operand = (term: Term): CoqPhrase => bracketed(this.checked(term));

  private inferred(term: Term): CoqPhrase {
    if (SELF_TYPED.has(term.kind)) return this.checked(term);
    return glued('(', stacked(this.operand(term), `: ${this.formulas.formula(this.typed.typeOf(term))}`), ')');
  }

  private application(term: Term): CoqPhrase {
    const args: CoqPhrase[] = [];
    for (; term.kind === 'apply' || term.kind === 'instantiate'; term = term.subject)
      args.push(term.kind === 'apply' ? this.operand(term.operand) : this.formulas.argument(term.argument));
    const [head = '', ...symbols] = term.kind === 'lemma' ? this.lemma(term) : [this.inferred(term)];
    return applied(head, [...symbols, ...args.reverse()]);
  }

  private call = (head: Builtin, ...args: CoqPhrase[]): CoqPhrase => applied(this.names.builtin(head), args);
  private absurd = (proof: CoqPhrase): CoqPhrase => this.call('False_ind', '_', bracketed(proof));
  private binder = (name: string | undefined, type: Formula): CoqBinder => ({
    name: present(name),
    type: this.formulas.formula(type),
  });

  /** A proof of False. */
  private command(target: Term, value: Term): CoqPhrase {
    return target.kind === 'top' ? this.checked(value) : applied(this.checked(target), [this.operand(value)]);
  }

  /** `fun x : type => [target] value`, where x is what `scope` binds. */
  private refutation(scope: Scope, type: Formula, target: Term, value: Term): CoqPhrase {
    return bracketed(
      this.under(scope, ([name]) => abstraction([this.binder(name, type)], this.command(target, value))),
    );
  }

  private match(subject: Term, ...branches: CoqPhrase[]): CoqPhrase {
    return matchOn(this.inferred(subject), ...branches);
  }

  private branch(constructor: Builtin, scope: Scope, body = () => this.checked(scope.body), more: string[] = []) {
    const write = (names: string[], symbols: CoqBinder[]) => {
      const pattern = [...symbols.flatMap(({ name }) => ['_', name]), ...names, ...more].join(' ');
      return filled([`| ${this.names.builtin(constructor)} ${pattern} =>`, body()]);
    };
    return this.under(scope, write, true);
  }

  private under<T>(scope: Scope, work: (names: string[], symbols: CoqBinder[]) => T, inPattern = false): T {
    const enter = (symbols: CoqBinder[]) => (names: string[]) => {
      scope.names.forEach((name, at) => this.variables.set(name, present(names[at])));
      return work(names, symbols);
    };
    return this.formulas.binding(
      scope.symbol ? [symbolOf(scope.symbol)] : [],
      (symbols) => this.names.binding(scope.names, enter(symbols), inPattern),
      inPattern,
    );
  }
}
