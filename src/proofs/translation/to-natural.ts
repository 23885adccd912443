// From sequents to natural deduction. A command becomes a term for the conclusion that is being proved there, and only
// what goes to another conclusion is thrown. A proof with one conclusion at a time therefore needs no control.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { bindNames, countUses } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type {
  ContextKind,
  DataKind,
  LeafKind,
  NaturalKind,
  Scope,
  Scope1,
  SequentKind,
  SharedKind,
  Side,
  Term,
  TermOf,
} from '../../calculi/term.js';
import { mapSubterms, withBody } from '../../calculi/traversal.js';
import { viewAs } from '../../logic/conversion.js';
import { FALSE, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import type { Sequent } from '../../logic/sequent.js';
import { typeProof, type TypedProof } from '../typing.js';
import type { FactFor } from './to-sequent.js';
import { HYPOTHESES, Visibility, type SourceSet } from './visibility.js';

/** A conclusion of the natural deduction. It gets a `catch` only if something is thrown to it. */
interface Exit {
  readonly name: Term;
  readonly type: Formula;
  /** What it may depend on in SND. */
  readonly sight: SourceSet;
  isThrownTo?: boolean;
}

/** What a name of the sequent proof stands for. The two names of ∨R share the exit of their disjunction. */
interface Destination {
  readonly exit: Exit;
  readonly wrap: (value: Term) => Term;
}

const unwrapped = (value: Term) => value;
const straightTo = (exit: Exit): Destination => ({ exit, wrap: unwrapped });

function jump(exit: Exit, value: Term, here: Exit): Term {
  if (exit === here) return value;
  exit.isThrownTo = true;
  return make.throwTo(exit.name, value, here.type);
}

const isInstance = (term: Term): boolean =>
  term.kind === 'instantiate' && (term.subject.kind === 'free' || isInstance(term.subject));

class NaturalTranslation {
  private readonly destinations = new Map<string, Destination>();
  /** The exits in scope, outermost first. */
  private readonly exits: Exit[] = [{ name: make.TOP, type: FALSE, sight: HYPOTHESES }];
  private readonly uses: ReadonlyMap<string, number>;
  /** The hypotheses that a left rule made, and that are written out where they are used. */
  private readonly inlined = new Map<string, Term>();

  constructor(
    private readonly typed: TypedProof,
    private readonly factFor: FactFor,
    private readonly visibility?: Visibility,
    private readonly isOutline = false,
  ) {
    this.uses = countUses(typed.term);
  }

  proof({ current, conclusions }: Sequent): Term {
    const { term } = this.typed;
    for (const { label, formula } of conclusions) this.addExit(label, formula, HYPOTHESES);
    if (current) return this.value(term, HYPOTHESES);
    const top = present(this.exits[0]);
    const exit = this.exitOf(term) ?? top;
    return jump(exit, this.command(term, exit), top);
  }

  private addExit(name: string, type: Formula, sight: SourceSet): Exit {
    const exit = { name: make.free(name), type, sight };
    this.destinations.set(name, straightTo(exit));
    this.exits.push(exit);
    return exit;
  }

  private proving(name: string, type: Formula, sight: SourceSet, body: (here: Exit) => Term): Term {
    const exit = this.addExit(name, type, sight);
    const term = body(exit);
    this.exits.pop();
    if (!exit.isThrownTo) return term;
    // `catch a. throw b t` is `μa. [b] t`.
    const isThrow = term.kind === 'mu' && term.scope.names[0] === '_';
    return isThrow ? make.mu(make.bind([name], term.scope.body), type) : make.catchAs(name, term, type);
  }

  private value(term: Term, sight: SourceSet): Term {
    tick();
    const proving = (name: string, body: (here: Exit) => Term) =>
      this.proving(name, this.typed.typeOf(term), sight, body);
    switch (term.kind) {
      case 'free':
        return this.inlined.get(term.name) ?? term;
      case 'lemma':
        return make.lemma(this.factFor(term.fact), term.instance);
      case 'lambda': {
        const inside = this.visibility?.inFunction(term.scope.names[0], sight) ?? sight;
        return mapSubterms(term, (body) => this.value(body, inside));
      }
      case 'mu':
        return proving(term.scope.names[0], (here) => this.command(term.scope.body, here));
      case 'muEither':
        return proving(uniqueName('k'), (here) => this.either(term, straightTo(here), here));
      case 'suspend':
        return proving(uniqueName('k'), (here) => {
          const exit = this.exitOf(term.context) ?? here;
          const value = this.value(term.value, sight);
          exit.isThrownTo = true;
          return make.pack(value, exit.name, this.branch(value, term.context, exit), term.type);
        });
      default:
        term.kind satisfies 'cut' | 'generalize' | ContextKind | NaturalKind | LeafKind | DataKind;
        return mapSubterms(term, (part) => this.value(part, sight));
    }
  }

  private either({ scope, type }: TermOf<'muEither'>, { exit, wrap }: Destination, here: Exit): Term {
    const through = (side: Side): Destination => ({
      exit,
      wrap: this.isOutline && wrap !== unwrapped ? wrap : (value) => wrap(make.inject(side, value, type)),
    });
    this.destinations.set(scope.names[0], through('left')).set(scope.names[1], through('right'));
    return this.command(scope.body, here);
  }

  private command(term: Term, here: Exit): Term {
    if (term.kind !== 'cut') return make.hole(term.kind === 'hole' ? term.id : 0, here.type);
    const { value, context } = term;
    if (value.kind === 'muEither' && context.kind === 'free')
      return this.either(value, this.destinationOf(context), here);

    // →L and ∀L make a spine of eliminations.
    const spine: TermOf<'push' | 'pushArgument'>[] = [];
    let end = context;
    for (; end.kind === 'push' || end.kind === 'pushArgument'; end = end.context) spine.push(end);
    const { sight } = end.kind === 'free' ? this.destinationOf(end).exit : here;
    const subject = spine.reduce(
      (head, rule) =>
        rule.kind === 'push' ? make.apply(head, this.value(rule.value, sight)) : make.instantiate(head, rule.argument),
      this.value(value, sight),
    );

    if (end.kind === 'free') {
      const { exit, wrap } = this.destinationOf(end);
      return jump(exit, wrap(subject), here);
    }
    if (end.kind !== 'mutilde') {
      const exit = this.exitThatSees(subject, here);
      return jump(exit, this.takeApart(subject, end, exit), here);
    }
    const [name] = end.scope.names;
    if (spine.length === 0 || (this.uses.get(name) !== 1 && !isInstance(subject)))
      return make.letIn(subject, this.under(subject, end.scope, here));
    this.inlined.set(name, subject);
    return this.command(end.scope.body, here);
  }

  /** In SND a conclusion depends on whatever is taken apart while it is current. LK does not say which one that is. */
  private exitThatSees(subject: Term, here: Exit): Exit {
    const sees = ({ sight }: Exit) => this.visibility?.allows(sight, subject) ?? true;
    return sees(here) ? here : (this.exits.findLast((exit) => (tick(), sees(exit))) ?? here);
  }

  private takeApart(subject: Term, rule: Term, here: Exit): Term {
    switch (rule.kind) {
      case 'mutildePair':
        return make.match(subject, this.under(subject, rule.scope, here), here.type);
      case 'mutildeWitness':
        return make.unpack(subject, this.under(subject, rule.scope, here), here.type);
      case 'either':
        return make.cases(
          subject,
          this.branch(subject, rule.left, here),
          this.branch(subject, rule.right, here),
          here.type,
        );
      case 'mutildePack': {
        const [variable, name] = rule.scope.names;
        const sight = this.visibility?.inResume(variable, subject) ?? here.sight;
        const body = this.proving(name, this.typed.typeOfName(name), sight, (inner) =>
          this.command(rule.scope.body, inner),
        );
        return make.resume(subject, make.bind([variable], body), here.type);
      }
      default:
        rule.kind satisfies 'mutilde' | 'push' | 'pushArgument' | NaturalKind | SharedKind | LeafKind | SequentKind;
        return viewAs(here.type, 'false') ? subject : make.abort(subject, here.type);
    }
  }

  /** A scope whose variables are parts of `subject`. */
  private under<S extends Scope>(subject: Term, scope: S, here: Exit): S {
    this.visibility?.derive(scope.names, subject);
    return withBody(scope, this.command(scope.body, here));
  }

  private branch(subject: Term, context: Term, here: Exit): Scope1 {
    if (context.kind === 'mutilde') return this.under(subject, context.scope, here);
    const name = uniqueName('x');
    return this.under(subject, make.bind([name], make.cut(make.free(name), context)), here);
  }

  private destinationOf({ name }: TermOf<'free'>): Destination {
    return present(this.destinations.get(name), 'a name');
  }

  /** The first conclusion that a command or a context ends in, if it ends in one. */
  private exitOf(term: Term): Exit | undefined {
    tick();
    if (term.kind === 'free') return this.destinationOf(term).exit;
    if (term.kind === 'either') return this.exitOf(term.left) ?? this.exitOf(term.right);
    if ('context' in term) return this.exitOf(term.context);
    return 'scope' in term && term.kind !== 'mutildePack' ? this.exitOf(term.scope.body) : undefined;
  }
}

/** An LK proof as an NK proof of the same sequent. For SND, it also jumps to where each hypothesis is visible. */
export function sequentToNatural(sequent: Sequent, proof: Term, factFor: FactFor, system: 'NK' | 'SND' = 'NK'): Term {
  const visibility = system === 'SND' ? new Visibility() : undefined;
  return bindNames(new NaturalTranslation(typeProof(sequent, proof), factFor, visibility).proof(sequent));
}

/**
 * The translation into SND, to be read and not checked. Reaching each of n disjuncts takes n² injections in all, and
 * they say nothing of what a proof needs, so the outline keeps only the first of each run.
 */
export const naturalOutline = (sequent: Sequent, proof: Term): Term =>
  bindNames(new NaturalTranslation(typeProof(sequent, proof), (fact) => fact, new Visibility(), true).proof(sequent));
