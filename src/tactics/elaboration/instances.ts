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
import { hintOf } from '../../logic/names.js';
import type { FreeSymbol } from '../../logic/symbols.js';
import { termForm } from '../../syntax/precedence.js';
import type { RawTerm, TermForm } from '../../syntax/raw.js';
import { expectSameUse } from '../../syntax/resolve-formula.js';
import { checkNumeral } from '../../syntax/resolve-term.js';

/** The symbol of this name, unless a proof has that name too. */
type Lookup = (name: string) => FreeSymbol | undefined;

function tupleOf(raw: RawTerm): RawTerm[] {
  const form = termForm(raw);
  return form.kind === 'pair' ? [form.left, ...tupleOf(form.right)] : [form];
}

function individualOf(raw: RawTerm, lookup: Lookup): Individual | undefined {
  let head = termForm(raw);
  if (head.kind === 'numeral') return numeral(checkNumeral(head.digits));
  const operands: RawTerm[] = [];
  for (; head.kind === 'apply'; head = termForm(head.subject)) operands.push(head.operand);
  const symbol = head.kind === 'variable' ? lookup(head.name) : undefined;
  if (symbol?.role !== 'function') return undefined;
  const args = operands
    .reverse()
    .flatMap(tupleOf)
    .map((operand) => individualOf(operand, lookup));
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
export function instanceIn(operand: TermForm, formula: Quantified, lookup: Lookup): Argument | undefined {
  const { sort } = formula.binder;
  if (sort === 'individual')
    return operand.kind === 'numeral' && takesNumeral(formula) ? undefined : individualOf(operand, lookup);
  const symbol = operand.kind === 'variable' ? lookup(operand.name) : undefined;
  if (symbol?.role !== 'predicate') return undefined;
  expectSameUse(hintOf(symbol.name), { role: 'predicate', arity: sort }, symbol, operand.at);
  return symbolArgument(symbol.name, sort);
}
