// Gives structure to the flat lists that the grammars build.
import { tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { toArray } from './list.js';
import type {
  ExpressionForm,
  ExpressionOperator,
  Opener,
  Operator,
  RawExpression,
  RawTerm,
  SimpleOpener,
  TermForm,
} from './raw.js';

/** A greater power binds more tightly. The printer reads the same table. */
export const OPERATORS: Record<Operator, { power: number; groups: 'left' | 'right' | 'never' }> = {
  '<->': { power: 1, groups: 'right' },
  '->': { power: 2, groups: 'right' },
  '-': { power: 3, groups: 'left' },
  '\\/': { power: 4, groups: 'right' },
  '/\\': { power: 5, groups: 'right' },
  '=': { power: 7, groups: 'never' },
  '!=': { power: 7, groups: 'never' },
  '<': { power: 7, groups: 'never' },
  '<=': { power: 7, groups: 'never' },
  '∈': { power: 7, groups: 'never' },
  '⊆': { power: 7, groups: 'never' },
  '::': { power: 8, groups: 'right' },
  '++': { power: 8, groups: 'right' },
  '+': { power: 9, groups: 'left' },
  '*': { power: 10, groups: 'left' },
  '^': { power: 11, groups: 'right' },
  '∘': { power: 12, groups: 'right' },
};
export const NEGATION_POWER = 6;

function powerOf(operator: ExpressionOperator): number {
  if (operator.kind === 'infix') return OPERATORS[operator.operator].power;
  return operator.kind === 'prefix' || operator.isTight ? NEGATION_POWER : 0;
}

export function expressionForm(raw: RawExpression): ExpressionForm {
  if (raw.kind !== 'chain') return raw;

  const operands: RawExpression[] = [];
  const waiting: ExpressionOperator[] = [];

  function reduceWhile(bindsFirst: (power: number) => boolean): void {
    for (let operator; (operator = waiting.at(-1)) && bindsFirst(powerOf(operator)); waiting.pop()) {
      tick();
      const body = present(operands.pop());
      const { at } = operator;
      if (operator.kind === 'prefix') operands.push({ kind: 'not', body, at });
      else if (operator.kind === 'infix') {
        const left = present(operands.pop());
        operands.push({ kind: 'binary', operator: operator.operator, left, right: body, at: left.at, operatorAt: at });
      } else {
        const { quantifier, names, bound, isTight } = operator;
        operands.push(
          toArray(names).reduceRight<RawExpression>(
            (body, name) => ({ kind: 'quantified', quantifier, name, bound, isTight, body, at }),
            body,
          ),
        );
      }
    }
  }

  for (const item of toArray(raw.items)) {
    if (item.kind === 'infix') {
      const { power, groups } = OPERATORS[item.operator];
      reduceWhile((other) => other > power || (other === power && groups === 'left'));
      const previous = waiting.at(-1);
      if (groups === 'never' && previous && powerOf(previous) === power)
        throw new Problem(`${item.operator === '=' ? 'Equalities' : 'Relations'} do not chain.`, {
          at: item.at,
          hint: `Write \`a ${previous.kind === 'infix' ? previous.operator : '='} b /\\ b ${item.operator} c\`.`,
        });
    }
    if (item.kind === 'infix' || item.kind === 'prefix' || item.kind === 'quantifier') waiting.push(item);
    else operands.push(item);
  }
  reduceWhile(() => true);
  return expressionForm(present(operands[0]));
}

function opened(opener: Opener, body: RawTerm): RawTerm {
  const { at } = opener;
  switch (opener.kind) {
    case 'lambda':
      return toArray(opener.parameters).reduceRight<RawTerm>(
        (body, parameter) => ({ kind: 'lambda', parameter, body, at }),
        body,
      );
    case 'let':
      return toArray(opener.bindings).reduceRight<RawTerm>(
        (body, binding) => ({ kind: 'let', ...binding, body, at }),
        body,
      );
    case 'generalize':
      return toArray(opener.names).reduceRight<RawTerm>((body, name) => ({ kind: 'generalize', name, body, at }), body);
    default:
      opener.kind satisfies SimpleOpener['kind'];
      return { ...opener, body };
  }
}

/** A name that no script can spell. It prints as `x`. */
const GAP_VARIABLE = 'x#gap';

/** Crolard's context `({} u v)`, with a variable in its gap. */
function filled(raw: RawTerm | undefined): RawTerm | undefined {
  const form = raw && termForm(raw);
  if (form?.kind === 'variable' && form.name === '{}') return { ...form, name: GAP_VARIABLE };
  const subject = form?.kind === 'apply' && filled(form.subject);
  return subject ? { ...form, subject } : undefined;
}

/** From loosest to tightest: `::`, openers, application, then `inl`, `inr` and `abort`, which take one operand. */
export function termForm(raw: RawTerm): TermForm {
  if (raw.kind !== 'chain') return raw;
  // The list is walked from its end, so these are in reverse order.
  let operands: RawTerm[] = [];
  let context: RawTerm | undefined;

  function application(): RawTerm {
    const term = operands.reduceRight((subject, operand) => ({ kind: 'apply', subject, operand, at: subject.at }));
    operands = [];
    return term;
  }
  const pushed = (value: RawTerm): RawTerm => (context ? { kind: 'push', value, context, at: value.at } : value);

  for (let rest = raw.items; rest; rest = rest.before) {
    tick();
    const item = rest.last;
    if (item.kind === '::') context = pushed(application());
    else if (item.kind === 'opener') operands = [opened(item.opener, application())];
    else if (item.kind === 'constructor')
      operands.push({ kind: item.name, value: present(operands.pop()), at: item.at });
    else if (item.kind === 'pack' && !item.handler && filled(operands.at(-1)))
      operands.push({
        ...item,
        handler: { name: { text: GAP_VARIABLE, at: item.at }, body: present(filled(operands.pop())) },
      });
    else operands.push(item);
  }
  return termForm(pushed(application()));
}
