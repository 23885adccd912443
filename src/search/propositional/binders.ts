import { present } from '../../base/problem.js';
import { bind, free } from '../../calculi/build.js';
import type { Scope1, Term } from '../../calculi/term.js';
import { uniqueName } from '../../logic/names.js';
import type { Proposition } from './propositions.js';

const LETTERS: Partial<Record<Proposition['kind'], string>> = { implies: 'fgh', and: 'pq', or: 'de', minus: 'c' };

/**
 * One binder's name for each proposition. A binder may hide another of the same name, which does no harm,
 * since they have the same type.
 */
export class Binders {
  private readonly known = new Map<Proposition, { readonly name: string; readonly term: Term }>();
  private readonly counts = new Map<string, number>();

  /** Without `letters`, a name's letter tells the form of its proposition. */
  constructor(private readonly letters?: string) {}

  nameOf(proposition: Proposition): string {
    return this.entryOf(proposition).name;
  }

  termOf(proposition: Proposition): Term {
    return this.entryOf(proposition).term;
  }

  /** A scope that binds the proposition's name. */
  over(proposition: Proposition, body: (bound: Term) => Term): Scope1 {
    return bind([this.nameOf(proposition)], body(this.termOf(proposition)));
  }

  private entryOf(proposition: Proposition) {
    let entry = this.known.get(proposition);
    if (!entry) {
      const letters = this.letters ?? LETTERS[proposition.kind] ?? 'xyz';
      const count = this.counts.get(letters) ?? 0;
      this.counts.set(letters, count + 1);
      const name = uniqueName(present(letters[count % letters.length]));
      this.known.set(proposition, (entry = { name, term: free(name) }));
    }
    return entry;
  }
}
