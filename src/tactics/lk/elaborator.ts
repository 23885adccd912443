// Turns a λ̄μμ̃-term, as `extract` prints it, into a proof. The forms that it shares with λμ are the base class's.
import { tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { symbolArgument, type Formula } from '../../logic/formula.js';
import { instanceOf } from '../../logic/substitution.js';
import { termForm } from '../../syntax/precedence.js';
import type { RawTerm, TermForm, TermFormOf, Word } from '../../syntax/raw.js';
import { firstSuccess } from '../alternatives.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { NOUNS } from '../elaboration/forms.js';
import { conclusionNamed, extend, withEigenvariable, type TermScope } from '../elaboration/scope.js';
import type { GoalSide } from '../goal.js';

type Binding = readonly [GoalSide, Word, Formula];
type SequentValue = TermFormOf<'mu' | 'muEither' | 'pack'>;

function isSequentValue(form: TermForm): form is SequentValue {
  if (form.kind === 'mu') return termForm(form.body).kind === 'cut';
  return form.kind === 'muEither' || (form.kind === 'pack' && !form.handler);
}

export class SequentElaborator extends Elaborator {
  override check(raw: RawTerm, needed: Formula, scope = this.scope): Term {
    const form = termForm(raw);
    if (!isSequentValue(form)) return super.check(form, needed, scope);
    const exposed = this.expose(needed);
    if (exposed.kind !== 'forall') return this.value(form, needed, scope);
    // A program does not show its ∀R, so the term may prove the formula or its body.
    const ways = [
      ...(form.kind === 'mu' ? [() => this.value(form, needed, scope)] : []),
      () => this.generalize(exposed, scope, (body) => this.check(form, body, scope)),
    ];
    return firstSuccess(ways, (way) => this.unifier.attempt(way));
  }

  command(raw: RawTerm, scope = this.scope): Term {
    const form = termForm(raw);
    if (form.kind !== 'cut') throw new Problem('Expected a command `<t | e>`.', form);
    const context = termForm(form.context);
    if (context.kind === 'variable') {
      const { term, formula } = conclusionNamed(scope, { text: context.name, at: context.at });
      return make.cut(this.check(form.value, formula, scope), term);
    }
    const { term, type } = this.infer(form.value, scope);
    return make.cut(term, this.context(context, type, scope));
  }

  private value(form: SequentValue, type: Formula, scope: TermScope): Term {
    if (form.kind === 'pack') {
      const { left, right } = this.connective(form, type, 'minus');
      return make.suspend(this.check(form.value, left, scope), this.context(form.target, right, scope), type);
    }
    if (form.kind === 'mu') {
      const written = form.parameter.type && this.formula(form.parameter.type, scope);
      if (written) this.agree(form, written, type);
      return make.mu(this.under([['conclusions', form.parameter.name, type]], form.body, scope), type);
    }
    const { left, right } = this.connective(form, type, 'or');
    const names = [
      ['conclusions', form.first, left],
      ['conclusions', form.second, right],
    ] as const;
    return make.muEither(this.under(names, form.body, scope), type);
  }

  private context(raw: RawTerm, type: Formula, scope: TermScope): Term {
    tick();
    const form = termForm(raw);
    if (form.kind === 'mutilde') {
      if (form.parameter.type) this.agree(form, this.formula(form.parameter.type, scope), type);
      return make.mutilde(this.under([['hypotheses', form.parameter.name, type]], form.body, scope));
    }
    const name = form.kind === 'variable' && conclusionNamed(scope, { text: form.name, at: form.at });
    if (name && this.unifier.unify(type, name.formula)) return name.term;
    const exposed = this.expose(type);
    if (exposed.kind === 'forall') {
      const first = form.kind === 'push' && termForm(form.value);
      const given = first && first.kind === 'argument' && this.argument(first.argument, exposed.binder.sort, scope);
      const argument = given || this.unifier.unknown(exposed.binder, 'the context');
      return make.pushArgument(
        argument,
        this.context(given ? form.context : form, instanceOf(exposed, argument), scope),
      );
    }
    switch (form.kind) {
      case 'push': {
        const { left, right } = this.connective(form, type, 'implies');
        return make.push(this.check(form.value, left, scope), this.context(form.context, right, scope));
      }
      case 'either': {
        const { left, right } = this.connective(form, type, 'or');
        return make.either(this.context(form.left, left, scope), this.context(form.right, right, scope));
      }
      case 'mutildePack': {
        const { left, right } = this.connective(form, type, 'minus');
        const names = [
          ['hypotheses', form.first, left],
          ['conclusions', form.second, right],
        ] as const;
        return make.mutildePack(this.under(names, form.body, scope));
      }
      case 'mutildeMatch':
        return this.pattern(form, type, scope);
      default:
        form.kind satisfies TermForm['kind'];
        throw new Problem(
          name
            ? `This name is ${this.print(name.formula)}, but it is given a proof of ${this.print(type)}.`
            : 'Expected a context, but this is a term.',
          form,
        );
    }
  }

  private pattern(form: TermFormOf<'mutildeMatch'>, type: Formula, scope: TermScope): Term {
    const { first, second, bindsSymbol } = form.pattern;
    const whole = this.expose(type);
    if (whole.kind === 'exists') {
      const symbol = this.unifier.local(first.text === '_' ? whole.binder : { ...whole.binder, name: first.text });
      const instance = instanceOf(whole, symbolArgument(symbol.name, symbol.sort));
      const { names, body } = this.under(
        [['hypotheses', second, instance]],
        form.body,
        withEigenvariable(scope, first.text, symbol),
      );
      return make.mutildeWitness(make.bindSymbol(symbol, names, body));
    }
    if (bindsSymbol)
      throw new Problem(`This is a rule for an existential, but the formula is ${this.print(type)}.`, form);
    const { left, right } = this.connective(form, type, 'and');
    const names = [
      ['hypotheses', first, left],
      ['hypotheses', second, right],
    ] as const;
    return make.mutildePair(this.under(names, form.body, scope));
  }

  private connective<Kind extends keyof typeof NOUNS>(form: TermForm, type: Formula, kind: Kind) {
    const found = this.viewAs(type, kind);
    if (!found) throw new Problem(`This is a rule for ${NOUNS[kind]}, but the formula is ${this.print(type)}.`, form);
    return found;
  }

  private agree(form: TermForm, written: Formula, type: Formula): void {
    if (!this.unifier.unify(written, type))
      throw new Problem(`This binder is said to be ${this.print(written)}, but it is ${this.print(type)}.`, form);
  }

  private under<const Bindings extends readonly Binding[]>(bindings: Bindings, command: RawTerm, scope: TermScope) {
    const names = bindings.map(([side, word, formula]) => {
      const [inner, name] = extend(scope, side, word, formula);
      scope = inner;
      return name;
    });
    return make.bind(names as { readonly [At in keyof Bindings]: string }, this.command(command, scope));
  }
}
