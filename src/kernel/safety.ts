// SND's side condition: Crolard's visibility rules, with the corrections that docs/snd.md gives.
//
// S(t) holds the variables that the current routine of t uses, and S_d(t) those that the coroutine d uses.
//   1. In λx. u, no S_d(u) holds x.
//   2. In resume c with x => u, S(u) holds no variable but x.
//
// The sets are defined from the leaves up, and can be as large as the term. This check asks the converse question, from
// the root down: if a variable stood here, which sets would it be in? A binder's level is its depth, from 0.
//
// test/metatheory/Reach.v has `visit` case by case, and Coq proves that a typed term which passes it proves a valid
// sequent. Change the two together.
import { tick } from '../base/limits.js';
import type { Scope, SequentKind, Term, TermOf } from '../calculi/term.js';
import { below, has, highest, range, union, type Levels } from './levels.js';
import { refuse } from './refusal.js';

/** Where the value at some place in a term goes, as the levels of the binders around that place. */
export interface Reach {
  /** The binders whose body u it leaves by a jump: what is used here is in some S_d(u). */
  readonly jumps: Levels;
  /** The `resume`s whose body u it is the result of: what is used here is in S(u). */
  readonly resumes: Levels;
}

export const NOWHERE: Reach = { jumps: undefined, resumes: undefined };

/** The level of a label of the statement, and of `tp`. */
export const OUTERMOST = -1;

/** From `depth` binders deep to the name at `level`. */
export const jumping = (level: number, depth: number): Reach => ({
  jumps: range(level + 1, depth),
  resumes: undefined,
});

/** The body of the `resume` at `level`. */
export const resuming = (level: number): Reach => ({ jumps: undefined, resumes: range(level, level + 1) });

/** `reach`, and what `more` says of the binders below `level`. It is `reach` itself if that is nothing new. */
export function widened(reach: Reach, more: Reach, level = Infinity): Reach {
  const jumps = union(reach.jumps, below(more.jumps, level));
  const resumes = union(reach.resumes, below(more.resumes, level));
  return jumps === reach.jumps && resumes === reach.resumes ? reach : { jumps, resumes };
}

/** The rule that is broken by using a variable at a place with this reach. `isLocal` says that λ binds it. */
export function brokenRule(reach: Reach, level: number, isLocal: boolean): 'local' | 'resume' | undefined {
  if (isLocal && has(reach.jumps, level)) return 'local';
  return highest(reach.resumes) > level ? 'resume' : undefined;
}

export function* resumedLevels({ resumes }: Reach): Generator<number> {
  for (let level = highest(resumes); level >= 0; level = highest(below(resumes, level))) yield level;
}

/** Like `pack`, a lemma or an assumption may prove a different conclusion in each world. An equation only copies. */
export const isMarked = ({ fact }: TermOf<'lemma'>): boolean => fact.origin !== 'equation';

interface Binder {
  readonly name: string;
  readonly level: number;
  readonly isLocal: boolean;
  /** For a name, the reach of its μ. For a variable, that of all its uses so far. */
  reach: Reach;
}

/** A variable that a λμ-term, typed or not, uses where it is not visible. Holes use nothing. */
export function invisibleVariable(root: Term): string | undefined {
  const binders: Binder[] = [];
  let found: string | undefined;

  function binderOf(term: Term): Binder {
    if (term.kind === 'bound') return binders.at(-1 - term.index) ?? refuse('a variable has no binder');
    if (term.kind !== 'free' && term.kind !== 'top') refuse('a variable or a name is needed');
    return { name: term.kind === 'free' ? term.name : 'tp', level: OUTERMOST, isLocal: false, reach: NOWHERE };
  }

  /** Visits the body of `scope`, and gives the reach of its variables: they stand for what their source uses. */
  function under({ names, body }: Scope, reach: Reach, role?: 'local' | 'name'): Reach {
    for (const name of names)
      binders.push({
        name,
        level: binders.length,
        isLocal: role === 'local',
        reach: role === 'name' ? reach : NOWHERE,
      });
    visit(body, reach);
    const own = binders.splice(binders.length - names.length);
    return own.reduce((all, binder) => widened(all, binder.reach, binders.length), NOWHERE);
  }

  function sentTo(target: Term): Reach {
    const { level, reach } = binderOf(target);
    return widened(reach, jumping(level, binders.length));
  }

  /** A mark in S(u) stands for the variable of that `resume`, in every other set that it is in. */
  function mark(reach: Reach): Reach {
    for (const level of resumedLevels(reach)) {
      const binder = binders[level] ?? refuse('a resume has no binder');
      binder.reach = widened(binder.reach, reach, level);
      tick();
    }
    return reach;
  }

  function visit(term: Term, reach: Reach): unknown {
    tick();
    switch (term.kind) {
      case 'bound':
      case 'free': {
        const binder = binderOf(term);
        if (brokenRule(reach, binder.level, binder.isLocal)) found ??= binder.name;
        return (binder.reach = widened(binder.reach, reach, binder.level));
      }
      case 'hole':
      case 'unit':
        return undefined;
      case 'lemma':
        return isMarked(term) && mark(reach);
      case 'inject':
      case 'witness':
        return visit(term.value, reach);
      case 'instantiate':
      case 'abort':
        return visit(term.subject, reach);
      case 'generalize':
        return under(term.scope, reach);
      case 'apply':
        visit(term.subject, reach);
        return visit(term.operand, reach);
      case 'pair':
        visit(term.left, reach);
        return visit(term.right, reach);
      case 'lambda':
        return under(term.scope, reach, 'local');
      case 'mu':
        return under(term.scope, reach, 'name');
      case 'named':
        return visit(term.value, sentTo(term.target));
      case 'let':
        return visit(term.value, under(term.scope, reach));
      // The subject decides what happens, so the current routine uses it even if no branch does.
      case 'match':
      case 'unpack':
        return visit(term.subject, widened(reach, under(term.scope, reach)));
      case 'cases':
        return visit(term.subject, widened(widened(reach, under(term.left, reach)), under(term.right, reach)));
      case 'pack':
        return visit(term.value, mark(widened(reach, under(term.scope, sentTo(term.target)))));
      case 'resume':
        return visit(term.subject, widened(reach, under(term.scope, resuming(binders.length))));
      default:
        term.kind satisfies 'top' | SequentKind;
        return refuse(`"${term.kind}" is not a form of λμ`);
    }
  }

  visit(root, NOWHERE);
  return found;
}

export const isSafe = (term: Term): boolean => invisibleVariable(term) === undefined;

export function checkSafety(proof: Term): void {
  const name = invisibleVariable(proof);
  if (name !== undefined) refuse(`the proof is not safe: ${name} is used where it is not visible`);
}
