// Which conclusions may depend on which hypotheses in SND, as seen from the root of a proof that is being built.
// It only guides the translation: the kernel's own check decides what is safe.
import { Set as PersistentSet } from 'immutable';
import { tick } from '../../base/limits.js';
import type { BranchingKind, DataKind, LeafKind, SequentKind, Term } from '../../calculi/term.js';
import { bodyOf, partsOf } from '../../calculi/traversal.js';

/** A set of sources: the variables of λ and `resume`, and one that stands for all the hypotheses of the sequent. */
export type SourceSet = PersistentSet<string>;

const NONE: SourceSet = PersistentSet();
export const HYPOTHESES: SourceSet = NONE.add('');

const union = (a: SourceSet, b: SourceSet): SourceSet => {
  tick(Math.min(a.size, b.size));
  return a === b ? a : a.size < b.size ? b.union(a) : a.union(b);
};

export class Visibility {
  private readonly ofVariable = new Map<string, SourceSet>();
  private readonly ofTerm = new Map<Term, SourceSet>();
  private readonly thrown = new Map<string, SourceSet>();
  /** Outside its `resume`, the variable stands for the subject. */
  private readonly resumed = new Map<string, SourceSet>();

  /** What the body of `λname` sees. */
  inFunction(name: string, sight: SourceSet): SourceSet {
    this.ofVariable.set(name, NONE.add(name));
    return sight.add(name);
  }

  /** What the body of `resume subject with name` sees. */
  inResume(name: string, subject: Term): SourceSet {
    this.resumed.set(name, this.sourcesOf(subject));
    return this.inFunction(name, NONE);
  }

  /** Declares variables that are made from `subject`. */
  derive(names: readonly string[], subject: Term): void {
    for (const name of names) this.ofVariable.set(name, this.sourcesOf(subject));
  }

  allows(sight: SourceSet, subject: Term): boolean {
    const sees = (source: string): boolean => sight.has(source) || (this.resumed.get(source)?.every(sees) ?? false);
    return this.sourcesOf(subject).every(sees);
  }

  private sourcesOf(term: Term): SourceSet {
    let sources = this.ofTerm.get(term);
    if (!sources) this.ofTerm.set(term, (sources = this.gather(term)));
    return sources;
  }

  private gather(term: Term): SourceSet {
    const send = (target: Term, value: Term) => {
      const sources = this.sourcesOf(value);
      if (target.kind === 'free') this.thrown.set(target.name, union(sources, this.thrown.get(target.name) ?? NONE));
      return NONE;
    };
    switch (term.kind) {
      case 'free':
        return this.ofVariable.get(term.name) ?? HYPOTHESES;
      case 'lambda':
        return this.sourcesOf(term.scope.body).delete(term.scope.names[0]);
      case 'named':
        return send(term.target, term.value);
      case 'mu':
        this.sourcesOf(term.scope.body);
        return this.thrown.get(term.scope.names[0]) ?? NONE;
      case 'pack':
        send(term.target, term.scope.body);
        return this.sourcesOf(term.value);
      case 'resume':
        this.sourcesOf(term.scope.body);
        return this.sourcesOf(term.subject);
      case 'let':
        this.sourcesOf(term.value);
        return this.sourcesOf(term.scope.body);
      default:
        term.kind satisfies 'apply' | 'instantiate' | 'generalize' | SequentKind | LeafKind | DataKind | BranchingKind;
        return partsOf(term).reduce((sources, part) => union(sources, this.sourcesOf(bodyOf(part))), NONE);
    }
  }
}
