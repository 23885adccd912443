// A program that computes a proof's witnesses too. Normalising it shares work, which normalising the proof cannot.
//
// A symbol becomes a variable, so ∀ is a function and ∃ a pair. An individual or a predicate becomes a free variable
// that stands for its text, applied to the symbols that it mentions.
import { present } from '../base/problem.js';
import { bindNames, freeNames, openNames } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import type { Annotation, Fact, Kind, Term, TermOf } from '../calculi/term.js';
import { mapParts, mapSubterms, type Visitor } from '../calculi/traversal.js';
import { expose, formOf } from '../logic/conversion.js';
import { symbolArgument, type Argument, type Binder, type Formula, type Quantified } from '../logic/formula.js';
import { isBounded } from '../logic/guards.js';
import { uniqueName } from '../logic/names.js';
import { asFormula } from '../logic/sequent.js';
import { replacing } from '../logic/substitution.js';
import { freeSymbols } from '../logic/symbols.js';
import { symbolHint } from '../syntax/print-formula.js';
import { lemmaProgram } from './erasure.js';
import { closedProof } from './lemmas.js';

function fn(hint: string, body: (variable: Term) => Term): Term {
  const name = uniqueName(hint);
  return make.lambda(make.bind([name], body(make.free(name))));
}

/** An erased program of this type, made to take the instances that it ignores; or, the other way, given some. */
function adapted(program: Term, type: Formula, takesInstances: boolean): Term {
  const form = expose(type);
  if (form.kind === 'forall')
    return takesInstances
      ? fn('_', () => adapted(program, form.body, true))
      : adapted(make.apply(program, make.UNIT), form.body, false);
  if (form.kind !== 'implies') return program;
  return fn('x', (x) =>
    adapted(make.apply(program, adapted(x, form.left, !takesInstances)), form.right, takesInstances),
  );
}

/** What an ∃ says of its witness, after the guard of `∃x : T`. */
export const claimOf = (form: Quantified): Formula => (isBounded(form) ? formOf(form.body, 'and').right : form.body);

/** In a lemma, an atom may turn out to be another ∃. */
function endsRowAtEveryInstance(type: Annotation): boolean {
  const claim = type && expose(claimOf(formOf(type, 'exists'))).kind;
  return claim !== undefined && claim !== 'exists' && claim !== 'atom';
}

export class WitnessProgram {
  readonly term: Term;
  private readonly texts = new Map<string, { argument: Argument; symbols: readonly Binder[]; isLast: boolean }>();
  private readonly facts = new Map<Fact, Term>();

  constructor(proof: Term) {
    this.term = this.programOf(proof, []);
  }

  /** What a part of the normal form stands for, if it is an argument. Its binders must have been given names. */
  argumentAt(part: Term): Argument | undefined {
    const operands: Term[] = [];
    for (; part.kind === 'apply'; part = part.subject) operands.unshift(part.operand);
    const text = part.kind === 'free' ? this.texts.get(part.name) : undefined;
    if (!text) return undefined;
    const values = new Map(
      text.symbols.map(({ name, sort }, at) => {
        const operand = present(operands[at]);
        return [
          name,
          this.argumentAt(operand) ?? (operand.kind === 'free' ? symbolArgument(operand.name, sort) : undefined),
        ];
      }),
    );
    return replacing((name) => values.get(name)).apply(text.argument);
  }

  /** The symbols that a binder of the normal form must not be named after. */
  constantsIn(normal: Term): string[] {
    return [...freeNames(normal)].flatMap((name) => {
      const text = this.texts.get(name);
      const isConstant = (symbol: string) => !text?.symbols.some((bound) => bound.name === symbol);
      return [...freeSymbols(text ? [text.argument] : []).keys()].filter(isConstant);
    });
  }

  /** Whether a pair holds the last witness of its row. The proof beside it has more only if it jumps. */
  endsRow({ left }: TermOf<'pair'>): boolean {
    while (left.kind === 'apply') left = left.subject;
    return left.kind === 'free' && (this.texts.get(left.name)?.isLast ?? false);
  }

  private factProgram(fact: Fact): Term {
    let program = this.facts.get(fact);
    if (program) return program;
    if (fact.proof) program = this.programOf(closedProof(fact), fact.parameters);
    else {
      const erased = lemmaProgram(fact);
      const body = erased.kind === 'free' ? erased : adapted(erased, asFormula(fact.sequent), true);
      program = bindNames(fact.parameters.reduce((inner) => fn('_', () => inner), body));
    }
    this.facts.set(fact, program);
    return program;
  }

  private programOf(proof: Term, parameters: readonly Binder[]): Term {
    /** Each symbol that is bound here, with the variable that stands for it. */
    const variables = new Map<string, { symbol: Binder; name: string }>();
    const variableFor = (symbol: Binder) => {
      const name = uniqueName(symbolHint(symbol));
      variables.set(symbol.name, { symbol, name });
      return name;
    };
    const quoted = (argument: Argument, isLast = false): Term => {
      const bound = [...freeSymbols([argument]).keys()].flatMap((name) => variables.get(name) ?? []);
      const text = uniqueName('text');
      this.texts.set(text, { argument, isLast, symbols: bound.map(({ symbol }) => symbol) });
      return make.applyAll(
        make.free(text),
        bound.map(({ name }) => make.free(name)),
      );
    };
    // A lemma's program is put in after the names are bound, so that it is not copied.
    const lemmas: Term[] = [];
    const visitor: Visitor = {
      type: () => undefined,
      scope: ({ names, body }) => make.bind(names, visitor.term(body)),
      term: (term) => {
        switch (term.kind) {
          case 'lemma':
            return make.applyAll(
              make.hole(lemmas.push(this.factProgram(term.fact)) - 1),
              term.instance.map((argument) => quoted(argument)),
            );
          case 'generalize':
            return make.lambda(make.bind([variableFor(term.scope.symbol)], visitor.term(term.scope.body)));
          case 'instantiate':
            return make.apply(visitor.term(term.subject), quoted(term.argument));
          case 'witness':
            return make.pair(quoted(term.argument, endsRowAtEveryInstance(term.type)), visitor.term(term.value));
          case 'unpack': {
            const { symbol, names, body } = term.scope;
            return make.match(
              visitor.term(term.subject),
              make.bind([variableFor(symbol), names[0]], visitor.term(body)),
            );
          }
          default:
            term.kind satisfies Kind;
            return mapParts(term, visitor);
        }
      },
    };
    const names = parameters.map(variableFor);
    const body = visitor.term(openNames(proof));
    const whole = bindNames(names.reduceRight((inner, name) => make.lambda(make.bind([name], inner)), body));
    const filled = (part: Term): Term => (part.kind === 'hole' ? present(lemmas[part.id]) : mapSubterms(part, filled));
    return filled(whole);
  }
}
