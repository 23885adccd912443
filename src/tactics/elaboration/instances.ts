// As in Rocq, an operand may be an instance for ∀ without its braces: `h c`, `h 0`, `h (s n)`, `h (f(a, b))`.
import { expose } from '../../logic/conversion.js';
import {
  individual,
  numeral,
  symbolArgument,
  type Argument,
  type Formula,
  type Individual,
  type Quantified,
} from '../../logic/formula.js';
import { isBounded } from '../../logic/guards.js';
import { hintOf } from '../../logic/names.js';
import type { FreeSymbol } from '../../logic/symbols.js';
import { termForm } from '../../syntax/precedence.js';
import type { RawArgument, RawTerm, TermForm } from '../../syntax/raw.js';
import { checkNumeral } from '../../syntax/resolve-term.js';
import { expectSameUse } from '../../syntax/symbol-scope.js';
import type { Library } from '../../theory/library.js';
import { typeGivenBy } from '../goal.js';
import { symbolTableFor } from '../step.js';
import type { TermScope } from './scope.js';

export interface Symbols {
  /** The symbol of this name, unless a proof has that name too. */
  named(name: string): FreeSymbol | undefined;
  /** Reads what stands in braces. */
  read(raw: RawArgument): Individual;
}

function tupleOf(raw: RawTerm): RawTerm[] {
  const form = termForm(raw);
  return form.kind === 'pair' ? [form.left, ...tupleOf(form.right)] : [form];
}

/** The individual that a term spells, if it is no proof. */
export function individualOf(raw: RawTerm, symbols: Symbols): Individual | undefined {
  let head = termForm(raw);
  if (head.kind === 'argument') return symbols.read(head.argument);
  if (head.kind === 'numeral') return numeral(checkNumeral(head.digits));
  const operands: RawTerm[] = [];
  for (; head.kind === 'apply'; head = termForm(head.subject)) operands.push(head.operand);
  const symbol = head.kind === 'variable' ? symbols.named(head.name) : undefined;
  if (symbol?.role !== 'function' || (symbol.arity === 0 && operands.length > 0)) return undefined;
  const args = operands
    .reverse()
    .flatMap(tupleOf)
    .map((operand) => individualOf(operand, symbols));
  return args.length === symbol.arity && args.every((arg) => arg !== undefined)
    ? individual(symbol.name, args)
    : undefined;
}

function beneathQuantifiers(formula: Formula): Formula {
  const form = expose(formula);
  return form.kind === 'forall' ? beneathQuantifiers(form.body) : form;
}

/** Whether the first premise has the shape of N(t), which a numeral proves. */
function takesNumeral(formula: Formula): boolean {
  const whole = beneathQuantifiers(formula);
  const premise = whole.kind === 'implies' ? beneathQuantifiers(whole.left) : undefined;
  return premise?.kind === 'implies' && beneathQuantifiers(premise.right).kind === 'implies';
}

/** The instance of `formula` that an operand spells, if it is no proof. */
export function instanceIn(operand: TermForm, formula: Quantified, symbols: Symbols): Argument | undefined {
  const { sort } = formula.binder;
  if (typeof sort !== 'number')
    return operand.kind === 'numeral' && !isBounded(formula) && takesNumeral(formula)
      ? undefined
      : individualOf(operand, symbols);
  const symbol = operand.kind === 'variable' ? symbols.named(operand.name) : undefined;
  if (symbol?.role !== 'predicate') return undefined;
  expectSameUse(hintOf(symbol.name), { role: 'predicate', arity: sort }, symbol, operand.at);
  return symbolArgument(symbol.name, sort);
}

/** A guard has the name of its variable, and a totality theorem that of its function. Neither hides the symbol. */
export function symbolsIn(scope: TermScope, library: Library, read: Symbols['read']): Symbols {
  function isProof(name: string): boolean {
    const [entry, declared] = [scope.hypotheses.get(name), library.declarations.get(name)];
    if (entry) return !typeGivenBy(name, entry);
    return (
      declared?.kind === 'term' ||
      (declared?.kind === 'fact' && declared.theorem !== library.symbols.get(name)?.totality)
    );
  }
  return { named: (name) => (isProof(name) ? undefined : symbolTableFor(scope, library).symbol(name)), read };
}
