// Reading data out of classical programs. A classical proof of N(n) may normalise to a false numeral, which jumps
// about inside itself. Parigot's output operator rebuilds the true one.
import { apply, applyAll, bind, bound, churchNumeral, lambda } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';

const fn = (name: string, body: Term) => lambda(bind([name], body));

const IDENTITY = fn('x', bound(0));
/** λk. k value */
const returning = (value: Term) => fn('k', apply(bound(0), value));
/** λn z f. f (n z f) */
const SUCCESSOR = fn('n', fn('z', fn('f', apply(bound(0), applyAll(bound(2), [bound(1), bound(0)])))));
/** λp k. p (λm. k (succ m)) */
const NEXT = fn('p', fn('k', apply(bound(1), fn('m', apply(bound(1), apply(SUCCESSOR, bound(0)))))));

const boolean = (value: boolean) => fn('x', fn('y', bound(value ? 1 : 0)));

export const outputNumeral = (term: Term): Term => applyAll(term, [returning(churchNumeral(0)), NEXT, IDENTITY]);
export const outputBoolean = (term: Term): Term =>
  applyAll(term, [returning(boolean(true)), returning(boolean(false)), IDENTITY]);

const underTwoBinders = (term: Term) =>
  term.kind === 'lambda' && term.scope.body.kind === 'lambda' ? term.scope.body.scope.body : undefined;
const isIndex = (term: Term | undefined, index: number) => term?.kind === 'bound' && term.index === index;

export function numeralValue(normal: Term): number | undefined {
  let [rest, value] = [underTwoBinders(normal), 0];
  for (; rest?.kind === 'apply' && isIndex(rest.subject, 0); rest = rest.operand) value++;
  return isIndex(rest, 1) ? value : undefined;
}

export function booleanValue(normal: Term): boolean | undefined {
  const body = underTwoBinders(normal);
  return body?.kind === 'bound' ? body.index === 1 : undefined;
}
