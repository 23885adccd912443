import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as make from '../../src/calculi/build.js';
import { coqOf } from '../../src/export/coq/file.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { and, atom, implies, TRUE } from '../../src/logic/formula.js';
import { sequentOf, SYSTEMS } from '../../src/logic/sequent.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import { COMMANDS } from '../../src/session/commands/table.js';
import { tacticsOf } from '../../src/systems/table.js';
import { TACTICALS } from '../../src/systems/tacticals.js';
import {
  AWKWARD_TEXT,
  contentsWith,
  exported,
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
import { allAxioms, axiomsIn, coq, coqc } from './coq.js';
import { exportTheory, runTool, THEORIES } from './tools.js';

test.each(THEORIES)('coqc accepts %s, with no axiom under an intuitionistic proof', (name) => {
  const axioms = axiomsIn(exportTheory(name, '--to', 'coq'));
  const events = mutilde(['check', '--json', join(ROOT, 'theories', name)]).events();
  for (const { name, reasoning } of events.filter(({ event }) => event === 'theorem')) {
    const allowed = reasoning === 'minimal' || reasoning === 'intuitionistic' ? [[]] : [[], ['classic']];
    expect(allowed.map((list) => [name, list])).toContainEqual([name, axioms[name] ?? axioms[`${name}_`]]);
  }
});

test('coqc accepts the example of every command and tactic', () => {
  const entries = new Set([...COMMANDS, ...TACTICALS, ...SYSTEMS.flatMap(tacticsOf)]);
  const modules = Array.from(entries, ({ example }, at) => {
    const { text, events } = exported(example, { format: 'coq' });
    expect(JSON.stringify(events)).not.toContain('Cannot export');
    return `Module Example${at}.\n${text}End Example${at}.\n`;
  });
  coqc(modules.join(''));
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

test('a variable may have any name that occurs in the libraries that Coq loads', () => {
  const folder = join(runTool('coqc', ['-where'], {}).trim(), 'theories');
  const files = [
    ...readdirSync(join(folder, 'Init')).flatMap((name) => (name.endsWith('.v') ? `Init/${name}` : [])),
    ...['Classical_Prop', 'ClassicalFacts', 'EqdepFacts'].map((name) => `Logic/${name}.v`),
  ];
  const names = new Set(files.flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/[A-Za-z][\w']*/g)));
  expect(names).toContain('eq_dep_intro');
  const sequent = sequentOf(implies(and(atom('A'), TRUE), atom('A')));
  const theorems = Array.from(names, (name, at) => {
    const first = make.match(make.bound(0), make.bind([name, 'other'], make.bound(1)), atom('A'));
    return Theorem.prove(
      { name: `first_${at}`, system: 'NK', sequent },
      make.lambda(make.bind(['pair'], first), and(atom('A'), TRUE)),
    );
  });
  coqc(`Require Import Coq.Logic.Classical_Prop.\n${coqOf(contentsWith(theorems), unguarded)}`);
});

describe('what is hidden', () => {
  const beside = (files: Record<string, string>, source: string) => coq(source, join(folderWith(files), 'main.proof'));
  const BASE = String.raw`${identity('t')}
    translate t to LC as polar
    theorem u : B -> B
      exact t
    qed
    translate u to LK as v
    theorem some : (forall x. P(x)) -> exists x. P(x)
      intro h; exists c; apply h
    qed
    theorem other : (forall x. Q(x)) -> exists x. Q(x)
      exact some
    qed`;

  test.each(SYSTEMS)('is kept apart from its translation to %s', (system) => {
    const text = beside(
      { 'base.proof': BASE },
      `import base
      theorem before : (forall x. R(x)) -> exists x. R(x)\n exact some\n qed
      translate some to ${system} as some
      translate polar to ${system} as t
      theorem after : (forall x. R(x)) -> exists x. R(x)\n exact other\n qed
      theorem same : C -> C\n exact v\n qed`,
    );
    expect(text).toContain('(* The script calls this some@base. *)\nTheorem some1 ');
    expect(axiomsIn(text)).toMatchObject({ before: [], after: [], same: [], some1: [], t1: [] });
  });

  test('does not lend its premises to a namesake with the same statement', () => {
    const text = beside(
      { 'base.proof': BASE, 'left.proof': 'import base\nassume a : A\ntranslate t to LK as t' },
      `import left
      theorem general : C -> C\n exact u\n qed
      theorem special : A -> A\n exact t\n qed`,
    );
    coqc(`${text}Check general : forall C : Prop, C -> C. Check special : forall A : Prop, A -> A.`);
  });

  test('gives way to the axiom, the equation or the definition that hides it', () => {
    const text = beside(
      {
        'base.proof': `define N(x) := True
          assume ax : False
          equation e : a = b
          theorem old : N(a) /\\ False /\\ b = a\n split\n exact ()\n split\n exact ax\n exact e_rev\n qed`,
      },
      `import base
      theorem boom : False\n destruct old as (_, (h, _))\n exact h\n qed
      define N(x) := False
      assume ax : True
      equation e : c = d
      theorem new : ~N(d) /\\ True /\\ d = c\n exact (\\x. x, ax, e_rev)\n qed`,
    );
    for (const name of ['N', 'ax', 'e'])
      expect(text).toMatch(new RegExp(`calls this ${name}@base. \\*\\)\\n\\w+ ${name}1 `));
    expect(text).toMatch(/Hypothesis ax : True\..*Lemma e_rev : d == c\./s);
    coqc(`${text}Check (fun h => h) : N nat 0 -> False. Check new nat 0 1 I : leibniz nat 0 1 -> _.`);
  });

  test('a theorem named e_rev is not the mirror of e', () => {
    const text = coq(`equation e : a = b
      theorem back : b = a\n exact e_rev\n qed
      ${identity('e_rev')}
      theorem forth : B -> B\n exact e_rev\n qed`);
    coqc(`${text}Check e_rev : forall A : Prop, A -> A. Check back nat 0 1 : leibniz nat 0 1 -> leibniz nat 1 0.`);
  });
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
