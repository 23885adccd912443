// Tells the compiler which programs are the constructors and the case analyses of the data types.
import { present } from '../base/problem.js';
import * as make from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import type { Views } from '../eval/evaluator.js';
import { lemmaProgram } from '../proofs/erasure.js';
import type { Library } from '../theory/library.js';

export function viewsIn({ symbols }: Library): Views {
  const [analyses, constructors] = [new Set<Term>(), new Map<Term, Term>()];
  for (const [name, declared] of symbols) {
    if (declared.kind !== 'constructor') continue;
    const { data, totality, arguments: parts } = declared;
    const count = data.constructors.length;
    // The constructor is λx₁…xₖ. fold, and the view of that fold is λf₁…fₙ. fᵢ x₁ … xₖ.
    const fold = parts.reduce(
      (term) => present(term.kind === 'lambda' ? term.scope.body : undefined),
      lemmaProgram(totality),
    );
    const branch = make.bound(count - 1 - data.constructors.findIndex((each) => each.name === name));
    const body = make.applyAll(
      branch,
      parts.map((_, at) => make.bound(count + parts.length - 1 - at)),
    );
    constructors.set(
      fold,
      data.constructors.reduce((inner) => make.lambda(make.bind(['f'], inner)), body),
    );
    analyses.add(lemmaProgram(data.cases));
  }
  return { analyses, constructors };
}
