// What can be seen without Coq. test/external has it check the files.
import { expect, test } from '@jest/globals';
import { exportOf, identity } from './samples.js';

const NAT = 'data Nat := 0 | s(Nat)\n';
const coq = (source: string, ...theorems: string[]) => exportOf(source, { format: 'coq', theorems });
const declared = (text: string) =>
  text.match(/^(?:Inductive|Definition|Fixpoint|Theorem|Lemma|Hypothesis|Variable) \S+/gm);

test('a call on a part of a pattern is a call on a variable', () => {
  const text = coq(`${NAT}function f(Nat) : Nat := f(0) = 0, f(1) = 0, f(s(s(n))) = s(f(s(n)))`);
  expect(text.replace(/\s+/g, ' ')).toContain(
    'Fixpoint f (x : Domain) {struct x} : Domain := match x with | zero => zero ' +
      '| s x1 => match x1 with | zero => zero | s n => s (f x1) | _ => inhabitant end | _ => inhabitant end.',
  );
});

test('laws are lemmas, and only what is assumed is a hypothesis', () => {
  const names = declared(coq(`${NAT}function f(Nat) : Nat := f(n) = 0\nequation e : c = f(1)`));
  expect(names).toEqual(
    expect.arrayContaining(['Lemma Nat_0_not_s', 'Lemma s_injective', 'Definition f', 'Lemma f_1']),
  );
  expect(names.filter((name) => /^(Hypothesis|Variable)/.test(name))).toEqual(['Variable c', 'Hypothesis e']);
});

test('a function keeps its name, and the theorem that it is total makes way', () => {
  const text = coq(`${NAT}function f(Nat) : Nat := f(n) = n\n${identity('f_total')}`);
  expect(text).toContain('(* The script calls this f. *)\nTheorem f_total1 : forall n : Domain, Nat n -> Nat (f n).');
  expect(text).toContain('Theorem f_total : forall A : Prop, A -> A.');
});

test('a comment stays above its type or its function', () => {
  const text = coq(`# Numbers.\n${NAT}# Nothing.\nfunction f(Nat) : Nat := f(n) = 0`);
  expect(text).toContain('(* Numbers. *)\nDefinition Nat ');
  expect(text).toContain('(* Nothing. *)\nDefinition f ');
});

test('a schematic symbol does not bring in a function of its name', () => {
  const text = coq(`theorem t : P(even(x)) -> P(even(x))\n exact \\h. h\nqed\nimport nat`, 't');
  expect(declared(text)).toEqual(['Variable Domain', 'Theorem t']);
});
