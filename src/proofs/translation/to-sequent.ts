// From natural deduction to sequents. An introduction is a right rule, and an elimination is a left rule on the
// hypothesis at the head of its spine, so a normal proof gives a cut-free one. Each node is visited once.
import { tick } from '../../base/limits.js';
import { bindNames, isIdentityScope } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { isAtomic } from '../../calculi/contraction.js';
import { isElimination } from '../../calculi/frames.js';
import type { Fact, Kind, LeafKind, Scope, SequentKind, SharedKind, Side, Term, TermOf } from '../../calculi/term.js';
import { mapSubterms, withBody } from '../../calculi/traversal.js';
import { dagger } from '../../calculi/translation.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import { FALSE } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import type { Sequent } from '../../logic/sequent.js';
import { typeProof, type TypedProof } from '../typing.js';

/** Gives each lemma's counterpart in the other system. */
export type FactFor = (fact: Fact) => Fact;

/**
 * `keep` follows the proof step by step. `absorb` is for a proof that nobody wrote, and makes it read as LK: a `let`
 * becomes the left rules of its value, and the injections into one conclusion become a single ∨R with two names.
 */
export type Style = 'keep' | 'absorb';

/** The forms that LK has no term for. They become commands. */
const isNatural = (term: Term) =>
  isElimination(term) || term.kind === 'let' || (term.kind === 'mu' && term.scope.body.kind === 'named');

/** Its results refer to binders by unique names, so they can be parts of a term that `bindNames` will finish. */
export class SequentTranslation {
  /** The binders that only rename another variable or name. */
  private readonly aliases = new Map<string, Term>();
  /** The names of the two parts of each conclusion that ∨R has taken apart. */
  private readonly parts = new Map<string, Record<Side, string>>();

  constructor(
    private readonly typed: TypedProof,
    private readonly factFor: FactFor,
    private readonly style: Style = 'keep',
  ) {}

  value(term: Term): Term {
    tick();
    // `exact` may mix the calculi, so a part can be a command already.
    if (term.kind === 'cut') {
      const [{ value }, context] = [term, this.value(term.context)];
      return isNatural(value) ? this.command(value, context) : make.cut(this.value(value), context);
    }
    const isAbsorbed = term.kind === 'inject' && this.style === 'absorb';
    if (isNatural(term) || isAbsorbed) {
      const name = term.kind === 'mu' ? term.scope.names[0] : uniqueName('a');
      return make.mu(make.bind([name], this.command(term, make.free(name))), this.typed.typeOf(term));
    }
    if (term.kind === 'free') return this.aliases.get(term.name) ?? term;
    if (term.kind === 'lemma') return make.lemma(this.factFor(term.fact), term.instance);
    if (term.kind === 'lambda' && this.isNegation(term) && isNatural(term.scope.body)) {
      const refutation = make.mu(make.bind(['_'], this.command(term.scope.body, make.TOP)), FALSE);
      return make.lambda(withBody(term.scope, refutation), term.domain);
    }
    if (term.kind !== 'pack') return mapSubterms(term, (part) => this.value(part));
    const { scope } = term;
    const target = this.value(term.target);
    const isEmpty = isIdentityScope(scope);
    return make.suspend(this.value(term.value), isEmpty ? target : make.mutilde(this.under(scope, target)), term.type);
  }

  /** `⟨term | context⟩`, with the cut left out if an elimination can take the context for its own. */
  command(term: Term, context: Term): Term {
    tick();
    switch (term.kind) {
      case 'apply': {
        const rest = isAtomic(context) && this.isNegation(term.subject) ? make.TOP : context;
        return this.command(term.subject, make.push(this.value(term.operand), rest));
      }
      case 'instantiate':
        return this.command(term.subject, make.pushArgument(term.argument, context));
      case 'match':
        return this.command(term.subject, make.mutildePair(this.under(term.scope, context)));
      case 'unpack':
        return this.command(term.subject, make.mutildeWitness(this.under(term.scope, context)));
      case 'let': {
        if (this.style === 'keep')
          return make.cut(this.value(term.value), make.mutilde(this.under(term.scope, context)));
        if (term.value.kind !== 'free') return this.command(term.value, make.mutilde(this.under(term.scope, context)));
        this.aliases.set(term.scope.names[0], this.value(term.value));
        return this.command(term.scope.body, context);
      }
      default:
        term.kind satisfies 'named' | 'cases' | 'abort' | 'resume' | 'pack' | SequentKind | SharedKind | LeafKind;
        return (isAtomic(context) && this.sentToName(term, context)) || make.cut(this.value(term), context);
    }
  }

  /** The forms that copy or drop their context. With more than a name for context, they are cuts. */
  private sentToName(term: Term, name: Term): Term | undefined {
    switch (term.kind) {
      case 'mu': {
        const { names, body } = term.scope;
        this.aliases.set(names[0], name);
        return body.kind === 'named' ? this.command(body.value, this.value(body.target)) : this.value(body);
      }
      case 'inject':
        return this.style === 'absorb' && name.kind === 'free' ? this.injected(term, name) : undefined;
      case 'cases': {
        const [left, right] = [this.under(term.left, name), this.under(term.right, name)];
        return this.command(term.subject, make.either(make.mutilde(left), make.mutilde(right)));
      }
      case 'abort':
        return this.command(term.subject, make.TOP);
      case 'resume': {
        const { names, body } = term.scope;
        const result = uniqueName('b');
        const scope = make.bind([names[0], result], this.command(body, make.free(result)));
        return this.command(term.subject, make.mutildePack(scope));
      }
      default:
        term.kind satisfies Kind;
        return undefined;
    }
  }

  private injected({ side, value, type }: TermOf<'inject'>, whole: TermOf<'free'>): Term {
    const known = this.parts.get(whole.name);
    if (known) return this.command(value, make.free(known[side]));
    const parts = { left: uniqueName('a'), right: uniqueName('b') };
    this.parts.set(whole.name, parts);
    const premise = this.command(value, make.free(parts[side]));
    this.parts.delete(whole.name);
    return make.cut(make.muEither(make.bind([parts.left, parts.right], premise), type), whole);
  }

  private under<S extends Scope>(scope: S, context: Term): S {
    return withBody(scope, this.command(scope.body, context));
  }

  private isNegation(term: Term): boolean {
    return exposeDefinitions(this.typed.typeOf(term)).kind === 'not';
  }
}

/** An NK or SND proof as an LK proof of the same sequent. */
export function naturalToSequent(sequent: Sequent, proof: Term, factFor: FactFor, style?: Style): Term {
  const typed = typeProof(sequent, proof);
  const translation = new SequentTranslation(typed, factFor, style);
  return bindNames(sequent.current ? translation.value(typed.term) : translation.command(typed.term, make.TOP));
}

/** The same by Rocheteau's †, which names each argument by a cut, and so keeps the order of evaluation by value. */
export function naturalToSequentByValue(sequent: Sequent, proof: Term): Term {
  const { term, typeOf } = typeProof(sequent, proof);
  const image = bindNames(dagger(term, 'cbv', typeOf));
  return sequent.current ? image : make.cut(image, make.TOP);
}
