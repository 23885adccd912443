// From the instances behind a refutation to a proof.
//
// The kernel has no Skolem functions, so each ground Skolem term becomes an eigenvariable c. If its ∃x. A can be proved
// beforehand, c comes from that. If not, c comes with (∃x. A) → A[c/x] or A[c/x] → ∀x. A: it exists as the drinker does.
import { present } from '../../../base/problem.js';
import * as make from '../../../calculi/build.js';
import { replaceSymbols } from '../../../calculi/substitution.js';
import type { Term } from '../../../calculi/term.js';
import { FALSE, implies, individual, quantified, type Individual, type Quantified } from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';
import { hasExcludedMiddle, type Labelled, type Sequent, type System } from '../../../logic/sequent.js';
import { instanceOf, replacing } from '../../../logic/substitution.js';
import { freeSymbols } from '../../../logic/symbols.js';
import { proveClassically, provePropositionally } from '../../propositional/decide.js';
import type { Instances } from './expansion.js';

/** With more lemmas than this, no effort goes into making a classical proof short or free of control. */
const FEW_LEMMAS = 60;

/** The statement that a witness of `formula` satisfies, for the index 0. */
const witnessProperty = (formula: Quantified) =>
  quantified(
    'exists',
    formula.binder,
    formula.kind === 'exists' ? implies(formula, formula.body) : implies(formula.body, formula),
  );

/** Tries `guess`, and comes back with a better individual when one turns up. */
function proveWitness(formula: Quantified, guess: Individual): Term {
  const type = witnessProperty(formula);
  const [k, b, h, given, y] = [
    uniqueName('k'),
    uniqueName('k'),
    uniqueName('h'),
    uniqueName('h'),
    uniqueName(formula.binder.name),
  ];
  const [binder, better] = [{ name: y, sort: 'individual' } as const, individual(y)];
  const offer = (term: Individual, name: string, body: Term) =>
    make.witness(
      term,
      make.lambda(make.bind([name], body), formula.kind === 'exists' ? formula : instanceOf(formula, term)),
      type,
    );
  if (formula.kind === 'exists') {
    const goal = instanceOf(formula, guess);
    const retry = make.throwTo(make.free(k), offer(better, uniqueName('_'), make.free(h)), goal);
    return make.catchAs(
      k,
      offer(guess, given, make.unpack(make.free(given), make.bindSymbol(binder, [h], retry), goal)),
      type,
    );
  }
  const retry = make.named(make.free(k), offer(better, h, make.throwTo(make.free(b), make.free(h), formula)));
  const general = make.generalize(
    make.bindSymbol(binder, [], make.mu(make.bind([b], retry), instanceOf(formula, better))),
  );
  return make.catchAs(k, offer(guess, given, general), type);
}

const proofOf = (system: System, sequent: Sequent) => provePropositionally(system, sequent, 1 / 4);

/** In SND, the instances may not give a proof. */
export function reconstruct(
  system: System,
  sequent: Sequent,
  instances: Instances,
  anything: Individual,
): Term | undefined {
  const { lemmas, witnesses, inline } = instances;
  const isCareful = !hasExcludedMiddle(system) || lemmas.length <= FEW_LEMMAS;
  const ahead = new Set(witnesses.map(({ name }) => name));
  const isInScope = ({ formula }: Labelled) => ![...freeSymbols([formula]).keys()].some((name) => ahead.has(name));
  const hypotheses = [...sequent.hypotheses];

  const binders = witnesses.map(({ name, formula }): ((rest: Term) => Term) => {
    const direct =
      isCareful && formula.kind === 'exists'
        ? proofOf('SND', {
            hypotheses: [...hypotheses, ...lemmas.filter(isInScope)],
            current: formula,
            conclusions: [],
          })
        : undefined;
    ahead.delete(name);
    if (!direct && !hasExcludedMiddle(system))
      return (rest) =>
        replaceSymbols(
          rest,
          replacing((other) => (other === name ? anything : undefined)),
        );
    const label = uniqueName('h');
    hypotheses.push({ label, formula: instanceOf(direct ? formula : witnessProperty(formula), individual(name)) });
    const subject = direct ? inline(direct) : proveWitness(formula, anything);
    return (rest) =>
      make.unpack(subject, make.bindSymbol({ name, sort: 'individual' }, [label], rest), sequent.current ?? FALSE);
  });

  const ground = { ...sequent, hypotheses: [...hypotheses, ...lemmas] };
  let proof = isCareful ? proofOf(system, ground) : undefined;
  if (hasExcludedMiddle(system))
    proof ??= present(proveClassically(ground), 'a proof from the instances of a refutation');
  return proof && binders.reduceRight((rest, bind) => bind(rest), inline(proof));
}
