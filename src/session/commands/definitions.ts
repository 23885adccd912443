import { note } from '../../base/notes.js';
import { present, Problem } from '../../base/problem.js';
import { freeNames } from '../../calculi/binding.js';
import { Theorem } from '../../kernel/theorem.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { freeSymbols } from '../../logic/symbols.js';
import { printFormula } from '../../syntax/print-formula.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { fixing, symbolTableOf } from '../../theory/library.js';
import { cannotDefine, checkNewDefinition, checkNewName, declare, withDefinition } from '../declarations.js';
import type { Action, Request } from './command.js';
import { programIn } from './programs.js';
import { expectNoOpenProof } from './proofs.js';

const define: Action = {
  usage: 'define NAME(x, …) := FORMULA',
  shape: 'definition',
  summary:
    'An abbreviation for a formula. It cannot mention itself, and it fixes its free symbols. A parameter may be a function or, if it is capitalised, a predicate. `define x <= y := …` gives meaning to <, <=, ∈ or ⊆.',
  example: 'define N(x) := forall X. X(0) -> (forall y. X(y) -> X(s(y))) -> X(x)',
  act(request) {
    const { call, state, origin } = request;
    const { library } = state;
    const [name, parameters] = [present(call.words[0]), call.words.slice(1)];
    expectNoOpenProof(request);
    checkNewDefinition(library, name, origin);
    const resolver = new FormulaResolver(symbolTableOf(library));
    const definition = resolver.definition(name.text, parameters, present(call.formula));
    if (resolver.introduced.has(name.text))
      throw cannotDefine(
        name,
        'a definition is not recursive',
        'An inductive set is written with a second-order `forall X`.',
      );
    const { definitions } = withDefinition(library, definition, origin);
    return {
      state: {
        ...state,
        library: fixing(
          { ...library, definitions },
          freeSymbols([definition.body]).values(),
          `the definition of ${name.text}`,
        ),
      },
    };
  },
};

function isEquation(formula: Formula): boolean {
  const form = exposeDefinitions(formula);
  return (
    form.kind === 'equals' || (form.kind === 'forall' && form.binder.sort === 'individual' && isEquation(form.body))
  );
}

function addAxiom(request: Request, kind: 'assumption' | 'equation') {
  const { call, state, origin } = request;
  const name = present(call.words[0]);
  const raw = present(call.formula);
  expectNoOpenProof(request);
  checkNewName(state.library, name, origin);
  const formula = new FormulaResolver(symbolTableOf(state.library)).formula(raw);
  if (kind === 'equation' && !isEquation(formula))
    throw new Problem(`An equation has the form ∀x…. t = u, but this is ${printFormula(formula)}.`, {
      at: raw.at,
      hint: 'For any other axiom, use `assume`.',
    });
  const library = fixing(state.library, freeSymbols([formula]).values(), `the ${kind} ${name.text}`);
  return {
    state: declare({ ...state, library }, name.text, {
      kind: 'fact',
      theorem: Theorem.axiom(name.text, kind, formula),
      origin,
    }),
  };
}

const assume: Action = {
  usage: 'assume NAME : FORMULA',
  shape: 'labelled',
  summary: 'An axiom. It fixes its free symbols, and every theorem that rests on it says so.',
  example: 'assume rain : Wet\ntheorem wet : Wet\n  exact rain\nqed',
  act: (request) => addAxiom(request, 'assumption'),
};

const equation: Action = {
  usage: 'equation NAME : forall x. t = u',
  shape: 'labelled',
  summary: 'An axiom for `rewrite`, which leaves no trace in programs.',
  example: 'equation add_0 : forall x. x + 0 = x',
  act: (request) => addAxiom(request, 'equation'),
};

const term: Action = {
  usage: 'term NAME := TERM',
  shape: 'abbreviation',
  summary: 'An abbreviation for an untyped term.',
  example: 'term twice := \\f x. f (f x)\neval twice g u',
  act(request) {
    const { call, state, origin } = request;
    const name = present(call.words[0]);
    checkNewName(state.library, name, origin);
    const program = programIn(request);
    if (freeNames(program).has(name.text))
      note(
        `${name.text} is a free variable in its own term, since an abbreviation is not recursive. Use a fixed-point combinator.`,
      );
    return { state: declare(state, name.text, { kind: 'term', term: program, raw: present(call.term), origin }) };
  },
};

export const DEFINITION_COMMANDS = [define, assume, equation, term];
