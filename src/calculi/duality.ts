// The duality of λ̄μμ̃, after Curien and Herbelin. A term and a context change places, and so do the two sides of a sequent.
//
//   x ↔ a             μa. c ↔ μ̃x. c             ⟨t | e⟩ ↔ ⟨e | t⟩           () ↔ tp
//   (t, u) ↔ [e, f]   μ[a, b]. c ↔ μ̃(x, y). c   inl t ↔ μ̃(x, _). ⟨x | e⟩
//   t · e ↔ pack(e, t)       λx. μa. c ↔ μ̃pack(x, a). c
//   {u} · e ↔ ({u}, t)       ∀x. μa. c ↔ μ̃({x}, h). c
import { tick } from '../base/limits.js';
import { asEquality, expose, formOf } from '../logic/conversion.js';
import * as logic from '../logic/formula.js';
import type { Argument, Formula } from '../logic/formula.js';
import { hintOf, uniqueName } from '../logic/names.js';
import { instanceOf } from '../logic/substitution.js';
import { bindNames, countUses, openNames } from './binding.js';
import * as make from './build.js';
import type { NaturalKind, Side, Term, TermOf } from './term.js';
import { toLambdaMuMutilde } from './translation.js';
import { withBody } from './traversal.js';

/** Brings back the notation that the dual of `¬`, `↔` or `=` had to unfold. */
function folded(formula: Formula): Formula {
  if (formula.kind === 'implies' && formula.right.kind === 'false') return logic.not(formula.left);
  if (formula.kind === 'forall') return asEquality(formula) ?? formula;
  if (formula.kind !== 'and' || formula.left.kind !== 'implies' || formula.right.kind !== 'implies') return formula;
  const { left, right } = formula.left;
  return left === formula.right.right && right === formula.right.left ? logic.iff(left, right) : formula;
}

function mirrored(formula: Formula): Formula {
  tick();
  const form = expose(formula);
  switch (form.kind) {
    case 'atom':
      return form;
    case 'true':
      return logic.FALSE;
    case 'false':
      return logic.TRUE;
    case 'and':
    case 'or':
      return logic.binary(form.kind === 'and' ? 'or' : 'and', dualFormula(form.left), dualFormula(form.right));
    case 'implies':
    case 'minus':
      return logic.binary(form.kind === 'minus' ? 'implies' : 'minus', dualFormula(form.right), dualFormula(form.left));
    case 'forall':
    case 'exists':
      return logic.quantified(form.kind === 'forall' ? 'exists' : 'forall', form.binder, dualFormula(form.body));
  }
}

const duals = new WeakMap<Formula, Formula>();

/** Atoms stay, and A → B becomes B − A. Γ ⊢ Δ holds just when the duals of Δ entail the duals of Γ. */
export function dualFormula(formula: Formula): Formula {
  let dual = duals.get(formula);
  if (!dual) duals.set(formula, (dual = folded(mirrored(formula))));
  return dual;
}

const dualArgument = (argument: Argument): Argument =>
  argument.kind === 'predicate' ? logic.predicate(argument.parameters, dualFormula(argument.body)) : argument;

const isUnused = (name: string) => hintOf(name) === '_';

/** What a proof adds to a program. */
export interface Types {
  typeOf(part: Term): Formula;
  /** The context that is the dual of a fact. */
  refute(use: Term): Term;
}

/** Works on a term whose binders have unique names. */
export class Duality {
  private readonly uses: ReadonlyMap<string, number>;

  constructor(
    root: Term,
    private readonly types?: Types,
  ) {
    this.uses = countUses(root);
  }

  of(term: Term): Term {
    tick();
    const type = () => this.types && dualFormula(this.types.typeOf(term));
    switch (term.kind) {
      case 'free':
      case 'bound':
      case 'hole':
        return term;
      case 'lemma':
        return this.types?.refute(term) ?? term;
      case 'unit':
        return make.TOP;
      case 'top':
        return make.UNIT;
      case 'cut':
        return make.cut(this.of(term.context), this.of(term.value));
      case 'mu':
        return make.mutilde(withBody(term.scope, this.of(term.scope.body)));
      case 'mutilde':
        return make.mu(withBody(term.scope, this.of(term.scope.body)), type());
      case 'pair':
        return make.either(this.of(term.left), this.of(term.right));
      case 'either':
        return make.pair(this.of(term.left), this.of(term.right));
      case 'inject': {
        const [fresh, other] = [uniqueName('x'), uniqueName('_')];
        const [given, command] = this.types
          ? this.ofBody(term.value, fresh)
          : [fresh, make.cut(make.free(fresh), this.of(term.value))];
        const part = isUnused(given) && !this.uses.has(given) ? fresh : given;
        return make.mutildePair(make.bind(term.side === 'left' ? [part, other] : [other, part], command));
      }
      case 'muEither': {
        // Only the dual of an injection has a `_`.
        const [a, b] = term.scope.names;
        const named = (name: string) => (isUnused(name) && !this.uses.has(name) ? uniqueName('y') : name);
        return make.mutildePair(make.bind([named(a), named(b)], this.of(term.scope.body)));
      }
      case 'mutildePair': {
        const { names, body } = term.scope;
        for (const side of ['left', 'right'] satisfies Side[]) {
          const [part, other] = side === 'left' ? names : [names[1], names[0]];
          if (!isUnused(other) || this.uses.has(other)) continue;
          const [whole, rest] = [type(), this.beside(part, body, 'value')];
          if (whole) return make.inject(side, this.asBody(part, body, formOf(whole, 'or')[side]), whole);
          if (rest) return make.inject(side, this.of(rest));
        }
        return make.muEither(withBody(term.scope, this.of(body)), type());
      }
      case 'push':
        return make.suspend(this.of(term.context), this.of(term.value), type());
      case 'suspend':
        return make.push(this.of(term.context), this.of(term.value));
      case 'lambda': {
        const [result, command] = this.ofBody(term.scope.body, uniqueName('y'));
        return make.mutildePack(make.bind([result, term.scope.names[0]], command));
      }
      case 'mutildePack': {
        const [[x, b], whole] = [term.scope.names, type()];
        const arrow = whole && formOf(whole, 'implies');
        return make.lambda(make.bind([b], this.asBody(x, term.scope.body, arrow?.right)), arrow?.left);
      }
      case 'pushArgument':
        return make.witness(dualArgument(term.argument), this.of(term.context), type());
      case 'witness':
        return make.pushArgument(dualArgument(term.argument), this.of(term.value));
      case 'generalize': {
        const [result, command] = this.ofBody(term.scope.body, uniqueName('h'));
        return make.mutildeWitness(make.bindSymbol(term.scope.symbol, [result], command));
      }
      case 'mutildeWitness': {
        const { symbol, names, body } = term.scope;
        const whole = type();
        const inner = whole && instanceOf(formOf(whole, 'forall'), logic.symbolArgument(symbol.name, symbol.sort));
        return make.generalize(make.bindSymbol(symbol, [], this.asBody(names[0], body, inner)));
      }
      default:
        term.kind satisfies NaturalKind;
        throw new Error(`"${term.kind}" is not a form of λ̄μμ̃`);
    }
  }

  /** The dual of the body of a λ or a ∀, as a variable and a command. `asBody` is its inverse. */
  ofBody(body: Term, fresh: string): [string, Term] {
    // In a proof, a kept binder would be a cut.
    if (body.kind === 'mu' && (this.types || !this.onlyNames(body)))
      return [body.scope.names[0], this.of(body.scope.body)];
    return [fresh, make.cut(make.free(fresh), this.of(body))];
  }

  /** The dual of μ̃x. c. It is a μ, unless c is just ⟨x | e⟩ in a program. */
  asBody(variable: string, command: Term, type: Formula | undefined): Term {
    const context = !this.types && this.beside(variable, command, 'value');
    if (context && (context.kind !== 'mutilde' || this.onlyNames(context))) return this.of(context);
    return make.mu(make.bind([variable], this.of(command)), type);
  }

  /** The other side of a command that has the only use of `name` on this side. */
  private beside(name: string, command: Term, side: 'value' | 'context'): Term | undefined {
    if (command.kind !== 'cut' || this.uses.get(name) !== 1) return undefined;
    const use = command[side];
    return use.kind === 'free' && use.name === name ? command[side === 'value' ? 'context' : 'value'] : undefined;
  }

  /** Whether it is μa. ⟨t | a⟩ or μ̃x. ⟨x | e⟩ all the way down. Keeping such a binder makes duality an involution. */
  private onlyNames({ kind, scope }: TermOf<'mu' | 'mutilde'>): boolean {
    const inside = this.beside(scope.names[0], scope.body, kind === 'mu' ? 'context' : 'value');
    if (!inside) return false;
    return (inside.kind !== 'mu' && inside.kind !== 'mutilde') || this.onlyNames(inside);
  }
}

/** The dual of a program. A λμ-term is first translated by †. */
export function dualTerm(term: Term): Term {
  const opened = openNames(toLambdaMuMutilde(term));
  return bindNames(new Duality(opened).of(opened));
}
