// A proof in any system as a λμ-term whose statement has a current formula.
import { bindNames, replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import type { Statement } from '../../kernel/theorem.js';
import { uniqueName } from '../../logic/names.js';
import { isNaturalDeduction, type Sequent } from '../../logic/sequent.js';
import { withoutPolarities } from '../../proofs/lc/to-lk.js';
import { sequentToNatural } from '../../proofs/translation/to-natural.js';

/** With no current formula, the first named conclusion becomes it. `command` makes the body of its μ. */
function withCurrent(sequent: Sequent, proof: Term, command: (body: Term) => Term): [Sequent, Term] {
  const [first, ...conclusions] = sequent.conclusions;
  if (sequent.current || !first) return [sequent, proof];
  const name = uniqueName(first.label);
  const body = replaceFree(proof, (label) => (label === first.label ? make.free(name) : undefined));
  return [
    { ...sequent, current: first.formula, conclusions },
    bindNames(make.mu(make.bind([name], command(body)), first.formula)),
  ];
}

/** Lemmas stay as they are, since a view only cites them. */
export function asNaturalDeduction(statement: Omit<Statement, 'name'>, proof: Term): [Sequent, Term] {
  const isNatural = isNaturalDeduction(statement.system);
  const [sequent, term] = withCurrent(statement.sequent, withoutPolarities(statement, proof), (body) =>
    isNatural ? make.named(make.TOP, body) : body,
  );
  return [sequent, isNatural ? term : sequentToNatural(sequent, term, (fact) => fact)];
}
