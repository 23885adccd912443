// From raw terms to programs. Annotations and ∀ steps are accepted and erased, so a typed extract reads back.
import { LimitReached, LIMITS, limits, tick } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { freeNames } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { shiftTerm } from '../calculi/substitution.js';
import type { Scope, Term } from '../calculi/term.js';
import { GAP } from '../calculi/translation.js';
import { termForm } from './precedence.js';
import type { Pattern, RawTerm, TermForm, TermFormOf, Word } from './raw.js';
import { Misreadings, noteKrivine } from './term-notes.js';

/** What an unbound name stands for. If nothing, it is a free variable. */
export type Globals = (name: Word) => Term | undefined;

/** Laurent's encoding: `try t with k => u` is this applied to `λk. t`, in which `raise k` is `k u`. */
const CALL_CC = (() => {
  const escape = make.lambda(make.bind(['x'], make.mu(make.bind(['_'], make.named(make.bound(2), make.bound(1))))));
  return make.lambda(
    make.bind(['f'], make.mu(make.bind(['a'], make.named(make.bound(0), make.apply(make.bound(1), escape))))),
  );
})();

/** A numeral is a term of this many nodes, each of about this many bytes. */
const BYTES_PER_NODE = 100;

export function checkNumeral(digits: string): number {
  if (Number(digits) * BYTES_PER_NODE > limits().memory * 2 ** 20)
    throw new LimitReached(
      'memory',
      undefined,
      `A numeral is a term as large as its value. Raise the limit with ${LIMITS.memory.flag}.`,
    );
  return Number(digits);
}

/** Variables, names and exceptions do not hide one another. */
type Role = 'variable' | 'name' | 'exception';

const CONTEXT_FORMS = new Set<TermForm['kind']>(['push', 'either', 'mutilde', 'mutildeMatch', 'mutildePack']);

const isGoal = (form: TermForm) => form.kind === 'variable' && form.name.startsWith('?');

class TermResolver {
  private depth = 0;
  private readonly binders = new Map<string, { level: number; handler?: Term }>();
  /** The forms that have different nodes in the two calculi depend on the nearest command. */
  private inSequentCommand = false;
  private readonly misreadings = new Misreadings();

  constructor(private readonly globals: Globals) {}

  /** A term, or a command at the top. */
  any(raw: RawTerm): Term {
    const form = termForm(raw);
    if (CONTEXT_FORMS.has(form.kind)) return this.context(form);
    return form.kind === 'named' || form.kind === 'cut' ? this.command(form) : this.term(form);
  }

  private command(raw: RawTerm): Term {
    const form = termForm(raw);
    if (form.kind === 'variable' && isGoal(form)) return make.free(form.name);
    if (form.kind !== 'named' && form.kind !== 'cut')
      throw new Problem('Expected a command, `[a] t` or `<t | e>`, after this binder.', {
        at: form.at,
        hint: '`catch a. t` is short for `mu a. [a] t`.',
      });
    const outer = this.inSequentCommand;
    this.inSequentCommand = form.kind === 'cut';
    const command =
      form.kind === 'named'
        ? make.named(this.name(form.target.text), this.term(form.body))
        : make.cut(this.term(form.value), this.context(form.context));
    this.inSequentCommand = outer;
    return command;
  }

  /** Outside λ̄μμ̃, μ and naming may stand apart, as Laurent has them. */
  private afterMu(raw: RawTerm): Term {
    const form = termForm(raw);
    const isCommand = form.kind === 'cut' || form.kind === 'named' || isGoal(form);
    return isCommand || this.inSequentCommand ? this.command(form) : this.term(form);
  }

  private context(raw: RawTerm): Term {
    const form = termForm(raw);
    switch (form.kind) {
      case 'variable':
        return this.name(form.name);
      case 'push':
        return termForm(form.value).kind === 'argument'
          ? this.context(form.context)
          : make.push(this.term(form.value), this.context(form.context));
      case 'either':
        return make.either(this.context(form.left), this.context(form.right));
      case 'mutilde':
        return make.mutilde(this.under([['variable', form.parameter.name]], () => this.command(form.body)));
      case 'mutildeMatch':
        return make.mutildePair(this.underPattern(form.pattern, () => this.command(form.body)));
      case 'mutildePack':
        return make.mutildePack(
          this.under(
            [
              ['variable', form.first],
              ['name', form.second],
            ],
            () => this.command(form.body),
          ),
        );
      default:
        form.kind satisfies TermForm['kind'];
        throw new Problem('Expected a context, but this is a term.', {
          at: form.at,
          hint: 'Contexts are names, `t :: e` and `mu~ x. c`.',
        });
    }
  }

  private term(raw: RawTerm): Term {
    tick();
    const form = termForm(raw);
    const branch = (name: Word, body: RawTerm) => this.under([['variable', name]], () => this.term(body));
    switch (form.kind) {
      case 'variable':
        if (form.name === '_') throw new Problem('`_` is an unused binder, so it cannot be used.', form);
        return this.variable({ text: form.name, at: form.at });
      case 'numeral':
        return make.churchNumeral(checkNumeral(form.digits));
      case 'unit':
      case 'argument':
        return make.UNIT;
      case 'ascription':
        return this.term(form.term);
      case 'generalize':
        return this.term(form.body);
      case 'lambda':
        return make.lambda(
          this.misreadings.lambda(form.parameter.name.text, () => branch(form.parameter.name, form.body)),
        );
      case 'apply':
        return this.application(form);
      case 'mu':
        return make.mu(this.under([['name', form.parameter.name]], () => this.afterMu(form.body)));
      case 'catch':
        return make.mu(
          this.under([['name', form.parameter.name]], () => make.named(make.bound(0), this.term(form.body))),
        );
      case 'throw':
        return make.mu(
          this.under([['name', { text: '_', at: form.at }]], () =>
            make.named(this.name(form.target.text), this.term(form.body)),
          ),
        );
      case 'muEither':
        return make.muEither(
          this.under(
            [
              ['name', form.first],
              ['name', form.second],
            ],
            () => this.command(form.body),
          ),
        );
      case 'let':
        return make.letIn(this.term(form.value), branch(form.name, form.body));
      case 'pair':
        return make.pair(this.term(form.left), this.witnessed(form) ?? this.term(form.right));
      case 'inl':
      case 'inr':
        return make.inject(form.kind === 'inl' ? 'left' : 'right', this.term(form.value));
      case 'abort':
        return make.abort(this.term(form.value));
      case 'match':
        return make.match(
          this.term(form.subject),
          this.underPattern(form.pattern, () => this.term(form.body)),
        );
      case 'cases':
        return make.cases(this.term(form.subject), branch(form.leftName, form.left), branch(form.rightName, form.body));
      case 'resume':
        return make.resume(this.term(form.subject), branch(form.name, form.body));
      case 'pack': {
        const [value, target] = [this.term(form.value), this.context(form.target)];
        if (!form.handler && (this.inSequentCommand || termForm(form.target).kind !== 'variable'))
          return make.suspend(value, target);
        if (termForm(form.target).kind !== 'variable')
          throw new Problem('Expected the name of a conclusion.', form.target);
        return make.pack(
          value,
          target,
          form.handler ? branch(form.handler.name, form.handler.body) : make.EMPTY_CONTEXT,
        );
      }
      case 'try':
        return make.apply(
          CALL_CC,
          make.lambda(this.under([['exception', form.name]], () => this.term(form.subject), this.term(form.body))),
        );
      case 'raise': {
        const binder = this.binders.get(`exception ${form.name.text}`);
        // With no handler it is stuck, as a free variable is, and prints as it was written.
        if (!binder?.handler) return make.free(`raise ${form.name.text}`);
        return make.apply(
          make.bound(this.depth - 1 - binder.level),
          shiftTerm(binder.handler, this.depth - binder.level),
        );
      }
      case 'named':
      case 'cut':
        if (form.kind === 'named' && !this.inSequentCommand) return this.command(form);
        throw new Problem('Expected a term, but this is a command.', {
          at: form.at,
          hint: 'A command stands alone, or after `mu a.`.',
        });
      default:
        form.kind satisfies 'mutilde' | 'push' | 'either' | 'mutildePack' | 'mutildeMatch';
        throw new Problem('Expected a term, but this is a context.', {
          at: form.at,
          hint: 'A context stands after the bar of `<t | e>`.',
        });
    }
  }

  private variable(name: Word): Term {
    const local = this.lookup('variable', name.text);
    if (local) this.misreadings.bound(name.text);
    const known = local ?? this.globals(name);
    if (!known) this.misreadings.free(name.text);
    return known ?? make.free(name.text);
  }

  private application(form: TermFormOf<'apply'>): Term {
    const [subject, { operand }] = [termForm(form.subject), form];
    if (subject.kind === 'apply') noteKrivine(subject.operand);
    if (termForm(operand).kind === 'argument') return this.term(subject);
    const [head, argument] = [this.term(subject), this.term(operand)];
    if (head.kind === 'pack' && freeNames(argument).has(GAP))
      throw new Problem('The gap of a context of `pack` must come first, as in `({} u v)`.', {
        at: operand.at,
        hint: 'For any other context C, write `pack(t, a, x => C)` with x in the gap.',
      });
    return make.apply(head, argument);
  }

  /** In an LC proof, the negative part of `({u}, …)` is a context. */
  private witnessed({ left, right }: TermFormOf<'pair'>): Term | undefined {
    return termForm(left).kind === 'argument' && CONTEXT_FORMS.has(termForm(right).kind)
      ? this.context(right)
      : undefined;
  }

  private lookup(role: Role, name: string): Term | undefined {
    const binder = this.binders.get(`${role} ${name}`);
    return binder && make.bound(this.depth - 1 - binder.level);
  }

  private name(name: string): Term {
    if (name === '_') throw new Problem('`_` is an unused binder, so it cannot be used.');
    return this.lookup('name', name) ?? (name === 'tp' ? make.TOP : make.free(name));
  }

  private underPattern({ first, second, bindsSymbol }: Pattern, body: () => Term) {
    return this.under(
      [
        ['variable', bindsSymbol ? { ...first, text: '_' } : first],
        ['variable', second],
      ],
      body,
    );
  }

  private under<const Binders extends readonly (readonly [Role, Word])[]>(
    binders: Binders,
    body: () => Term,
    handler?: Term,
  ) {
    const hidden = binders.map(([role, { text }]) => {
      const key = `${role} ${text}`;
      const outer = this.binders.get(key);
      this.binders.set(key, { level: this.depth++, handler });
      return [key, outer] as const;
    });
    const scope = make.bind(
      binders.map(([, { text }]) => text),
      body(),
    );
    for (const [key, outer] of hidden.reverse()) {
      if (outer) this.binders.set(key, outer);
      else this.binders.delete(key);
    }
    this.depth -= binders.length;
    return scope as unknown as Scope<{ readonly [At in keyof Binders]: string }>;
  }
}

export const resolveTerm = (raw: RawTerm, globals: Globals = () => undefined): Term =>
  new TermResolver(globals).any(raw);
