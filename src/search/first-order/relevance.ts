// The hypotheses nearest to the goal, after Hoder and Voronkov's "Sine Qua Non for Large Theory Reasoning":
// a hypothesis is about its rarest symbols, and matters if one of those does.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { rightSide, type Labelled, type Sequent } from '../../logic/sequent.js';
import { freeSymbols } from '../../logic/symbols.js';
import { isAboutTheGoal } from './formulas.js';

/** How many times as common as the rarest a symbol may be, and still count as rare. */
const TOLERANCE = 2;

/** The sequent with at most `count` hypotheses. */
export function narrowed(sequent: Sequent, count: number): Sequent {
  const symbolsOf = new Map(sequent.hypotheses.map((one) => [one, [...freeSymbols([one.formula]).keys()]]));
  const uses = new Map<string, number>();
  for (const symbols of symbolsOf.values()) for (const symbol of symbols) uses.set(symbol, (uses.get(symbol) ?? 0) + 1);

  const about = new Map<string, Labelled[]>([...uses.keys()].map((symbol) => [symbol, []]));
  for (const [hypothesis, symbols] of symbolsOf) {
    const least = symbols.reduce((fewest, symbol) => Math.min(fewest, present(uses.get(symbol))), Infinity);
    for (const symbol of symbols)
      if (present(uses.get(symbol)) <= TOLERANCE * least) about.get(symbol)?.push(hypothesis);
  }

  const reached = new Set(freeSymbols(rightSide(sequent)).keys());
  const chosen = new Set<Labelled>();
  function choose(hypothesis: Labelled): void {
    tick();
    if (chosen.size === count) return;
    chosen.add(hypothesis);
    for (const symbol of present(symbolsOf.get(hypothesis))) reached.add(symbol);
  }
  if (reached.size === 0)
    sequent.hypotheses
      .filter(({ formula }) => isAboutTheGoal(formula))
      .reverse()
      .forEach(choose);
  for (const symbol of reached) about.get(symbol)?.forEach(choose);
  return { ...sequent, hypotheses: sequent.hypotheses.filter((one) => chosen.has(one)) };
}
