// SND's side condition: Crolard's visibility rules, with the corrections that docs/departures.md gives.
//
// S(t) holds the variables that the current routine of t uses, and S_d(t) those that the coroutine d uses.
//   1. In λx. u, no S_d(u) holds x.
//   2. In resume c with x => u, S(u) holds no variable but x.
import type { Scope, Term } from '../calculi/term.js';
import { tick } from '../logic/limits.js';
import { refuse } from './refusal.js';

/** A variable, a name, or the mark of one `pack`, which travels as a variable does. */
export interface Member {
  readonly name: string;
  readonly isMark?: boolean;
}

export type Violation =
  /** `variable`, local to the function `at`, would reach the coroutine. */
  | { readonly rule: 'local'; readonly at: Term; readonly variable: Member; readonly coroutine: Member }
  /** `variable`, from outside the `resume` at `at`, would be used by the resumed coroutine. */
  | { readonly rule: 'resume'; readonly at: Term; readonly variable: Member };

/** S under the key HERE, and S_d under the key d. Each belongs to one term, so it is updated in place. */
type Uses = Map<Member, Set<Member>>;
const HERE: Member = { name: '□' };
const TOP: Member = { name: 'tp' };

function add(uses: Uses, routine: Member, members: Iterable<Member> = []): void {
  const set = uses.get(routine) ?? new Set();
  for (const member of members) set.add(member);
  tick(uses.size);
  if (set.size > 0) uses.set(routine, set);
}

function take(uses: Uses, routine: Member): Set<Member> {
  const set = uses.get(routine) ?? new Set();
  uses.delete(routine);
  return set;
}

/** Moves `set` to `routine`, copying the smaller side only. */
function absorb(uses: Uses, routine: Member, set: Set<Member>): Uses {
  const old = take(uses, routine);
  const [small, large] = old.size < set.size ? [old, set] : [set, old];
  if (large.size > 0) uses.set(routine, large);
  add(uses, routine, small);
  return uses;
}

function union(a: Uses, b: Uses): Uses {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  for (const [routine, set] of small) absorb(large, routine, set);
  return large;
}

/** S[members / x] in every set, for each x of `variables`. */
function replace(uses: Uses, variables: readonly Member[], members: Iterable<Member> = []): Uses {
  for (const [routine, set] of uses)
    for (const variable of variables) if (set.delete(variable)) add(uses, routine, members);
  return uses;
}

/** Every breach of visibility in a λμ-term, typed or not. Holes use nothing. */
export function violations(root: Term): Violation[] {
  const found: Violation[] = [];
  const binders: Member[] = [];
  const labels = new Map<string, Member>();

  function memberOf(term: Term): Member {
    if (term.kind === 'top') return TOP;
    if (term.kind === 'free' && !labels.has(term.name)) labels.set(term.name, { name: term.name });
    const member = term.kind === 'bound' ? binders.at(-1 - term.index) : term.kind === 'free' && labels.get(term.name);
    return member || refuse('a variable or a name is needed');
  }

  function under(scope: Scope): [Uses, ...Member[]] {
    const members = scope.names.map((name) => ({ name }));
    binders.push(...members);
    const uses = usesOf(scope.body);
    binders.length -= members.length;
    return [uses, ...members];
  }

  /** The variables of `scope` stand for what `source` uses. */
  function branch(scope: Scope, source: Uses): Uses {
    const [uses, ...variables] = under(scope);
    return replace(uses, variables, source.get(HERE));
  }

  const sentTo = (target: Term, uses: Uses): Uses => absorb(uses, memberOf(target), take(uses, HERE));

  function usesOf(term: Term): Uses {
    tick();
    switch (term.kind) {
      case 'bound':
      case 'free':
        return new Map([[HERE, new Set([memberOf(term)])]]);
      case 'lemma':
      case 'hole':
      case 'unit':
        return new Map();
      case 'inject':
      case 'witness':
        return usesOf(term.value);
      case 'instantiate':
      case 'abort':
        return usesOf(term.subject);
      case 'generalize':
        return usesOf(term.scope.body);
      case 'apply':
        return union(usesOf(term.subject), usesOf(term.operand));
      case 'pair':
        return union(usesOf(term.left), usesOf(term.right));
      case 'named':
        return sentTo(term.target, usesOf(term.value));
      case 'mu': {
        const [uses, name = HERE] = under(term.scope);
        return absorb(uses, HERE, take(uses, name));
      }
      case 'lambda': {
        const [uses, variable = HERE] = under(term.scope);
        for (const [coroutine, set] of uses)
          if (set.delete(variable) && coroutine !== HERE) found.push({ rule: 'local', at: term, variable, coroutine });
        return uses;
      }
      case 'let': {
        const value = usesOf(term.value);
        const body = branch(term.scope, value);
        value.delete(HERE);
        return union(value, body);
      }
      // The subject decides what happens, so the current routine uses it even if no branch does.
      case 'match':
      case 'unpack': {
        const subject = usesOf(term.subject);
        return union(branch(term.scope, subject), subject);
      }
      case 'cases': {
        const subject = usesOf(term.subject);
        return union(union(branch(term.left, subject), branch(term.right, subject)), subject);
      }
      case 'pack': {
        const value = usesOf(term.value);
        add(value, HERE, [{ name: '*', isMark: true }]);
        return union(sentTo(term.target, branch(term.scope, value)), value);
      }
      case 'resume': {
        const subject = usesOf(term.subject);
        const [body, own = HERE] = under(term.scope);
        const used = take(body, HERE);
        for (const variable of used)
          if (variable !== own && !variable.isMark) found.push({ rule: 'resume', at: term, variable });
        for (const [coroutine, set] of body)
          if (set.delete(own) || [...set].some((member) => member.isMark && used.has(member)))
            add(body, coroutine, subject.get(HERE));
        return union(subject, body);
      }
      default:
        return refuse(`"${term.kind}" is not a form of λμ`);
    }
  }

  usesOf(root);
  return found;
}

export function checkSafety(proof: Term): void {
  const [first] = violations(proof);
  if (first) refuse(`the proof is not safe: ${first.variable.name} is used where it is not visible`);
}
