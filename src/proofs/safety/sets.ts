// Crolard's Definitions 3.4.1 and 3.4.2, set by set: as they are printed, and with the corrections of docs/snd.md.
// This is for readers. The kernel decides safety without building the sets.
import { Map, OrderedSet } from 'immutable';
import { tick } from '../../base/limits.js';
import { openNames } from '../../calculi/binding.js';
import type { DataKind, Scope, SequentKind, Term } from '../../calculi/term.js';
import { subterms } from '../../calculi/traversal.js';
import { isMarked } from '../../kernel/safety.js';

/** Variables and marks. */
export type Sources = OrderedSet<string>;

export interface Sets {
  /** S: what the current routine uses. */
  readonly current: Sources;
  /** S_d: what the coroutine d uses. */
  readonly coroutines: Map<string, Sources>;
}

/** The corrections in force. */
export interface Corrections {
  readonly packMarks: boolean;
  readonly lemmaMarks: boolean;
  readonly subjects: boolean;
  readonly topIsCoroutine: boolean;
}

export const CORRECTED: Corrections = { packMarks: true, lemmaMarks: true, subjects: true, topIsCoroutine: true };
export const AS_PRINTED: Corrections = { packMarks: false, lemmaMarks: false, subjects: false, topIsCoroutine: true };

export interface SubtermSets extends Sets {
  readonly term: Term;
  /** The rule of visibility that this λ or `resume` breaks. */
  readonly breaks: 1 | 2 | undefined;
}

const NOTHING: Sources = OrderedSet();
const only = (current: Sources): Sets => ({ current, coroutines: Map() });
const EMPTY = only(NOTHING);
const jumpsOf = ({ coroutines }: Sets): Sets => ({ current: NOTHING, coroutines });
export const isMark = (source: string): boolean => source.startsWith('*');

function joined(a: Sources, b: Sources): Sources {
  tick(b.size);
  return a.union(b);
}

const union = (...all: Sets[]): Sets =>
  all.reduce(
    (a, b) => ({ current: joined(a.current, b.current), coroutines: a.coroutines.mergeWith(joined, b.coroutines) }),
    EMPTY,
  );

/** The sets with `sources` in place of the variables `names`. */
function replaced({ current, coroutines }: Sets, names: readonly string[], sources: Sources): Sets {
  tick(coroutines.size);
  const replace = (set: Sources) => (names.some((name) => set.has(name)) ? joined(set.subtract(names), sources) : set);
  return { current: replace(current), coroutines: coroutines.map(replace) };
}

/** The sets of each subterm, from the leaves up. Every binder of `root` must have a name of its own. */
export function setsOfSubterms(root: Term, rules: Corrections): SubtermSets[] {
  const found: SubtermSets[] = [];
  let marks = 0;
  const mark = (isWanted: boolean) => (isWanted ? only(NOTHING.add(`*${++marks}`)) : EMPTY);

  function send(target: Term, sets: Sets): Sets {
    if (target.kind !== 'free' && !rules.topIsCoroutine) return jumpsOf(sets);
    const name = target.kind === 'free' ? target.name : 'tp';
    return union(jumpsOf(sets), { current: NOTHING, coroutines: Map([[name, sets.current]]) });
  }

  const branch = ({ names, body }: Scope, source: Sets) => replaced(visit(body), names, source.current);
  const eliminate = (subject: Sets, ...scopes: Scope[]) =>
    union(rules.subjects ? subject : jumpsOf(subject), ...scopes.map((scope) => branch(scope, subject)));

  function setsOf(term: Term): Sets & { breaks?: 1 | 2 | undefined } {
    switch (term.kind) {
      case 'free':
        return only(NOTHING.add(term.name));
      case 'lemma':
        return mark(rules.lemmaMarks && isMarked(term));
      case 'named':
        return send(term.target, visit(term.value));
      case 'mu': {
        const [{ coroutines }, [name]] = [visit(term.scope.body), term.scope.names];
        return { current: coroutines.get(name, NOTHING), coroutines: coroutines.delete(name) };
      }
      case 'lambda': {
        const [body, [x]] = [visit(term.scope.body), term.scope.names];
        return { ...replaced(body, [x], NOTHING), breaks: body.coroutines.some((set) => set.has(x)) ? 1 : undefined };
      }
      case 'let': {
        const value = visit(term.value);
        return union(jumpsOf(value), branch(term.scope, value));
      }
      case 'match':
      case 'unpack':
        return eliminate(visit(term.subject), term.scope);
      case 'cases':
        return eliminate(visit(term.subject), term.left, term.right);
      case 'pack': {
        const value = union(visit(term.value), mark(rules.packMarks));
        const context = rules.packMarks ? branch(term.scope, value) : union(value, branch(term.scope, EMPTY));
        return union(value, send(term.target, context));
      }
      case 'resume': {
        const [subject, body, [x]] = [visit(term.subject), visit(term.scope.body), term.scope.names];
        const deciding = body.current.filter(isMark).add(x);
        const coroutines = body.coroutines.map((set) =>
          deciding.some((source) => set.has(source)) ? joined(set.delete(x), subject.current) : set,
        );
        tick(deciding.size * coroutines.size);
        const unseen = body.current.subtract(deciding);
        return { ...union(subject, { current: unseen, coroutines }), breaks: unseen.isEmpty() ? undefined : 2 };
      }
      default:
        term.kind satisfies
          'apply' | 'instantiate' | 'abort' | 'generalize' | 'bound' | 'top' | 'hole' | SequentKind | DataKind;
        return union(...subterms(term).map(visit));
    }
  }

  function visit(term: Term): Sets {
    const { current, coroutines, breaks } = setsOf(term);
    found.push({ term, current, coroutines, breaks });
    return { current, coroutines };
  }

  visit(root);
  return found;
}

export const keepsVisibility = (term: Term, rules = CORRECTED): boolean =>
  setsOfSubterms(openNames(term), rules).every(({ breaks }) => !breaks);
