import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { coqOf } from '../../src/export/coq/file.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import {
  AWKWARD_TEXT,
  contentsWith,
  exported,
  exportOf,
  identity,
  OVERSIZED,
  randomSafeProof,
  randomTheorems,
  UNFINISHED,
  unguarded,
} from '../export/samples.js';
import { folderWith, mutilde, ROOT } from '../support/command.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { Random } from '../support/random.js';
import { exportTheory, runTool, THEORIES } from './tools.js';

const coqc = (text: string) => runTool('coqc', ['-q', 'Exported.v'], { 'Exported.v': text });
const coq = (source: string, file?: string) => exportOf(source, { format: 'coq' }, { file });

/** The axioms that Coq finds under each theorem of a file. */
function axiomsIn(text: string): Record<string, string[]> {
  const names = Array.from(text.matchAll(/^Theorem (\S+) :.*\n(?!Abort)/gm), ([, name]) => name);
  const answers = coqc(text + names.map((name) => `Print Assumptions ${name}.\n`).join(''))
    .split(/^(?:Axioms:|Closed under the global context)$/m)
    .slice(1);
  expect(answers).toHaveLength(names.length);
  return Object.fromEntries(names.map((name, at) => [name, answers[at].match(/^\S+/gm) ?? []]));
}

const allAxioms = (text: string) => [...new Set(Object.values(axiomsIn(text)).flat())];

test.each(THEORIES)('coqc accepts %s, with no axiom under an intuitionistic proof', (name) => {
  const axioms = axiomsIn(exportTheory(name, '--to', 'coq'));
  const events = mutilde(['check', '--json', join(ROOT, 'theories', name)]).events();
  for (const { name, reasoning } of events.filter(({ event }) => event === 'theorem')) {
    const allowed = reasoning === 'minimal' || reasoning === 'intuitionistic' ? [[]] : [[], ['classic']];
    expect(allowed.map((list) => [name, list])).toContainEqual([name, axioms[name] ?? axioms[`${name}_`]]);
  }
});

describe('random proofs', () => {
  test('coqc accepts 200 across the systems', () => {
    const axioms = axiomsIn(coqOf(contentsWith(randomTheorems(200)), unguarded));
    expect(Object.keys(axioms)).toHaveLength(200);
    expect([...new Set(Object.values(axioms).flat())]).toEqual(['classic']);
  });

  test.each(['NK', 'LK'] as const)('intuitionistic ones and safe propositional ones need no axiom, in %s', (system) => {
    const theorems = Array.from({ length: 100 }, (_, seed) => {
      const random = new Random(seed);
      const isSafe = seed % 2 === 0;
      const { sequent, proof } = isSafe
        ? randomSafeProof(random, { depth: 5 })
        : { NK: randomProof, LK: randomLkProof }[system](random, { order: 2, control: false });
      const statement = { name: `t${seed}`, system, sequent };
      return Theorem.prove(statement, isSafe ? translateProof('NK', system, sequent, proof) : proof);
    });
    expect(allAxioms(coqOf(contentsWith(theorems), unguarded))).toEqual([]);
  });
});

test('the statements are those that a user of Coq would write', () => {
  const text = coq(String.raw`import peirce
    define N(x) := forall X. X(0) -> (forall y. X(y) -> X(s(y))) -> X(x)
    assume rain : Wet
    equation plus_0 : forall x. x + 0 = x
    theorem several : h1: A -> B, h2: A \/ C |- B, k: C
      exact cases h2 of inl a => h1 a | inr c => throw k c
    qed
    theorem less : A - (B -> C) -> A
      exact \c. catch k. resume c with x => throw k x
    qed
    theorem grouping : (A -> B <-> C) -> (A -> B) -> C
      exact \h. match h with (f, g) => f
    qed
    theorem inhabited : (forall x. P(x)) -> exists x. P(x)
      intro h
      exists f(c)
      apply h
    qed
    theorem wet : Wet
      exact rain
    qed
    theorem back : N(y) -> N(y + 0)
      intro h
      rewrite plus_0
      exact h
    qed
    theorem again : ((A -> B) -> A) -> A
      exact peirce
    qed`);
  coqc(String.raw`${text}
    Check several : forall A B C : Prop, (A -> B) -> A \/ C -> B \/ C.
    Check less : forall A B C : Prop, A /\ ~ (B -> C) -> A.
    Check grouping : forall A B C : Prop, ((A -> B) <-> C) -> (A -> B) -> C.
    Check inhabited : forall D : Type, D -> forall P : D -> Prop, (forall x, P x) -> exists x, P x.
    Check wet : forall Wet : Prop, Wet -> Wet.
    Check back nat 0 S Nat.add : (forall x, leibniz nat (x + 0) x) -> forall y, N nat 0 S y -> N nat 0 S (y + 0).
    Check again : forall A B : Prop, ((A -> B) -> A) -> A.
    Fail Check again : forall A B : Prop, (A -> B) -> A.`);
  expect(axiomsIn(text)).toMatchObject({ several: [], inhabited: [], wet: [], back: [], again: ['classic'] });
});

test("names that Coq has for itself stay the script's, unless they are keywords", () => {
  const kept =
    'I conj or_introl ex_intro False_ind NNPP classic not and iff Domain inhabitant leibniz Script fun_ Qed S';
  const text = coq(String.raw`${[...kept.split(' '), 'fun', 'Prop', 'end'].map((name) => identity(name)).join('')}
    theorem all : (Type \/ I) /\ (exists x. P(x)) -> at = at /\ True /\ (exists x. P(x)) /\ (Set \/ ~Set)
      intro then
      destruct then as left nil
      destruct nil as false tt
      split
      refl
      split
      exact cases left of inl true => fun () | inr Some => ()
      split
      exists false
      exact tt
      exact catch if. inr (\fix. throw if inl fix)
    qed`);
  expect(Object.keys(axiomsIn(text))).toEqual([...kept.split(' '), 'fun_1', 'Prop_', 'end_', 'all']);
});

test('a name may hide an imported one, and a symbol may change its arity', () => {
  const folder = folderWith({
    'base.proof': String.raw`define D := A -> A
      theorem t : P(f(x)) -> D
        exact \p a. a
      qed
      theorem u : P(f(x)) -> D
        exact t
      qed`,
  });
  const text = coq(
    String.raw`import base
    define D := B \/ True
    theorem t : P(f(c, c), c) -> D /\ (A -> A)
      intro h
      split
      exact inr ()
      exact u {\z. True} {c} ()
    qed
    assume P : Q(x)`,
    join(folder, 'main.proof'),
  );
  expect(Object.keys(axiomsIn(text))).toEqual(['t1', 'u', 't']);
});

test('any name or comment, and any size, is accepted', () => {
  expect(allAxioms(coq(AWKWARD_TEXT + OVERSIZED))).toEqual([]);
});

test('what is admitted is an axiom, and what failed is no theorem', () => {
  const { text } = exported(UNFINISHED, { format: 'coq' });
  expect(axiomsIn(`${text}Fail Check broken. Fail Check open.\n`)).toEqual({
    trusted: ['trusted'],
    leans: ['trusted'],
  });
});

test('Coq does refuse a wrong term', () => {
  expect(() => coqc(coq(identity('t')).replace('A -> A.', 'A -> ~ A.'))).toThrow(/has type/);
});
