// Crolard's Definition 3.4.1, set by set: as it is printed, and with the corrections of docs/snd.md.
// It is slow and plain, and shares nothing with the kernel's check.
import { openNames } from '../../../src/calculi/binding.js';
import type { Scope, Term } from '../../../src/calculi/term.js';

/** S under the key '', and S_d under the key d. */
type Sets = Record<string, string[]>;

/** The corrections in force. Each can be left out, to show that it is needed. */
export interface Rules {
  packMarks: boolean;
  lemmaMarks: boolean;
  subjects: boolean;
  topIsCoroutine: boolean;
}

export const CORRECTED: Rules = { packMarks: true, lemmaMarks: true, subjects: true, topIsCoroutine: true };
export const AS_PRINTED: Rules = { packMarks: false, lemmaMarks: false, subjects: false, topIsCoroutine: true };

const here = (sets: Sets) => sets[''] ?? [];
const without = (sets: Sets, key: string): Sets => ({ ...sets, [key]: [] });
const mapSets = (sets: Sets, change: (set: string[]) => string[]): Sets =>
  Object.fromEntries(Object.entries(sets).map(([key, set]) => [key, change(set)]));

function union(...all: Sets[]): Sets {
  const result: Sets = {};
  for (const [key, set] of all.flatMap(Object.entries)) result[key] = [...new Set([...(result[key] ?? []), ...set])];
  return result;
}

export function keepsVisibility(root: Term, rules = CORRECTED): boolean {
  let [isSafe, marks] = [true, 0];
  const mark = (isWanted: boolean): Sets => (isWanted ? { '': [`*${marks++}`] } : {});
  const isMark = (member: string) => member.startsWith('*');

  const send = (target: Term, sets: Sets) =>
    union(
      without(sets, ''),
      target.kind === 'free' ? { [target.name]: here(sets) } : { tp: rules.topIsCoroutine ? here(sets) : [] },
    );
  const branch = ({ names, body }: Scope, source: Sets) =>
    mapSets(setsOf(body), (set) => set.flatMap((member) => (names.includes(member) ? here(source) : [member])));
  const eliminate = (subject: Sets, ...scopes: Scope[]) =>
    union(rules.subjects ? subject : without(subject, ''), ...scopes.map((scope) => branch(scope, subject)));

  function setsOf(term: Term): Sets {
    switch (term.kind) {
      case 'free':
        return { '': [term.name] };
      case 'lemma':
        return mark(rules.lemmaMarks && term.fact.origin !== 'equation');
      case 'inject':
      case 'witness':
        return setsOf(term.value);
      case 'instantiate':
      case 'abort':
        return setsOf(term.subject);
      case 'generalize':
        return setsOf(term.scope.body);
      case 'apply':
        return union(setsOf(term.subject), setsOf(term.operand));
      case 'pair':
        return union(setsOf(term.left), setsOf(term.right));
      case 'named':
        return send(term.target, setsOf(term.value));
      case 'mu': {
        const [body, [name]] = [setsOf(term.scope.body), term.scope.names];
        return { ...without(body, name), '': body[name] ?? [] };
      }
      case 'lambda': {
        const [body, [x]] = [setsOf(term.scope.body), term.scope.names];
        if (Object.values(without(body, '')).some((set) => set.includes(x))) isSafe = false;
        return mapSets(body, (set) => set.filter((member) => member !== x));
      }
      case 'let': {
        const value = setsOf(term.value);
        return union(without(value, ''), branch(term.scope, value));
      }
      case 'match':
      case 'unpack':
        return eliminate(setsOf(term.subject), term.scope);
      case 'cases':
        return eliminate(setsOf(term.subject), term.left, term.right);
      case 'pack': {
        const value = union(setsOf(term.value), mark(rules.packMarks));
        return union(value, send(term.target, branch(term.scope, value)));
      }
      case 'resume': {
        const [subject, body, [x]] = [setsOf(term.subject), setsOf(term.scope.body), term.scope.names];
        if (here(body).some((member) => member !== x && !isMark(member))) isSafe = false;
        const deciding = [x, ...here(body).filter(isMark)];
        const coroutines = mapSets(without(body, ''), (set) => [
          ...set.filter((member) => member !== x),
          ...(set.some((member) => deciding.includes(member)) ? here(subject) : []),
        ]);
        return union(subject, coroutines);
      }
      default:
        return {};
    }
  }

  setsOf(openNames(root));
  return isSafe;
}
