// Builds the Coq proof that SND is sound, and checks that it speaks of the rules that the kernel has.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import type { Term } from '../../src/calculi/term.js';
import { allSubterms } from '../../src/calculi/traversal.js';
import { Context } from '../../src/kernel/context.js';
import { checkNK } from '../../src/kernel/nk.js';
import { isSafe } from '../../src/kernel/safety.js';
import { FALSE, not } from '../../src/logic/formula.js';
import type { Sequent } from '../../src/logic/sequent.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomTerm } from '../kernel/snd/generator.js';
import { untypedTerm } from '../kernel/snd/untyped.js';
import { list, quote } from '../metatheory/quote.js';
import { folderWith, ROOT } from '../support/command.js';
import { randomProof } from '../support/random-proofs.js';
import { Random } from '../support/random.js';
import { proof as script, run } from '../support/script.js';
import { runIn, runTool, THEORIES } from './tools.js';

interface Sample {
  sequent: Sequent;
  proof: Term;
}

const SOURCE = join(ROOT, 'test', 'metatheory');
let built: string;

beforeAll(() => {
  built = folderWith(Object.fromEntries(readdirSync(SOURCE).map((name) => [name, readFileSync(join(SOURCE, name))])));
  for (const file of readFileSync(join(SOURCE, '_CoqProject'), 'utf8').match(/^\w+\.v$/gm) ?? [])
    runIn(built, 'coqc', ['-q', '-Q', '.', 'SND', file]);
});

const coqc = (text: string) =>
  runTool('coqc', ['-q', '-Q', built, 'SND', 'Question.v'], {
    'Question.v': `From Coq Require Import Bool List.
      From SND Require Import SND Soundness Reach ReachSafe Checker Printed.
      Import ListNotations.
      ${text}`,
  });

/** What Coq computes for each sample. `question` is a boolean, in terms of its Γ, t and A. */
function ask(question: string, samples: Sample[]): boolean[] {
  const lines = [`Definition answer : context * term * formula -> bool := fun '(Γ, t, A) => ${question}.`];
  for (let from = 0; from < samples.length; from += 50) {
    const batch = samples.slice(from, from + 50).map(({ sequent, proof }) => quote(sequent, proof));
    lines.push(`Eval vm_compute in map answer ${list(batch)}.`);
  }
  return (coqc(lines.join('\n')).match(/\b(true|false)\b/g) ?? []).map((word) => word === 'true');
}

/** The first samples on which Coq's `safe` or `accepts` is not the kernel's verdict, or `also` fails. */
function disagreements(samples: Sample[], also = 'true') {
  return [true, false].flatMap((verdict) => {
    const group = samples.filter(({ proof }) => isSafe(proof) === verdict);
    const answers = ask(`well_formed Γ t && eqb (safe t) ${verdict} && eqb (accepts Γ t) ${verdict} && ${also}`, group);
    return group
      .filter((_, at) => !answers[at])
      .map(({ proof }) => printTerm(proof))
      .slice(0, 3);
  });
}

test.each(['safe_sound', 'kernel_sound', 'confirm', 'printed_unsound'])(
  '%s rests on nothing but the excluded middle',
  (theorem) => {
    const axioms = coqc(`Print Assumptions ${theorem}.`).replace(/^(Axioms:|Closed under the global context)$/m, '');
    expect([[], ['Classical_Prop.classic']]).toContainEqual(axioms.match(/^\S+/gm) ?? []);
  },
);

test('safe_sound has the statement that SND.v gives', () => {
  expect(coqc('Check safe_sound : SND.soundness.')).toMatch(/soundness/);
});

describe('on 3,000 typed terms', () => {
  const random = new Random(1999);
  const samples: Sample[] = [];
  while (samples.length < 3000) {
    const order = random.pick([0, 0, 1, 2] as const);
    // The second generator has predicates of several arities, and function symbols.
    const sample = random.chance(0.85)
      ? randomTerm(random, { order, size: 4 + random.below(12) })
      : randomProof(random, { order, subtraction: true, depth: 3 });
    if (isSafe(sample.proof) === (samples.length % 2 === 0)) samples.push(sample);
  }

  test('Coq and the kernel find the same half safe, and Coq gives each the type that the kernel does', () => {
    for (const { sequent, proof } of samples) checkNK(new Context(sequent), sequent, proof);
    expect(disagreements(samples, 'has_type Γ t A')).toEqual([]);
  });

  test('each of the 21 forms of λμ is among the safe ones', () => {
    const kinds = samples.filter(({ proof }) => isSafe(proof)).flatMap(({ proof }) => [...allSubterms(proof)]);
    expect(new Set(kinds.map(({ kind }) => kind)).size).toBe(21);
  });

  test("Coq refuses a term as a proof of its type's negation", () => {
    const negated = samples.slice(0, 50).map(({ sequent, proof }) => ({
      proof,
      sequent: { ...sequent, current: not(sequent.current ?? FALSE) },
    }));
    expect(ask('has_type Γ t A', negated)).toEqual(Array(50).fill(false));
  });
});

test('Coq and the kernel agree on 3,000 untyped terms, which are denser in binders', () => {
  const random = new Random(2004);
  const samples = Array.from({ length: 3000 }, () => untypedTerm(random, 3 + random.below(12)));
  expect(disagreements(samples)).toEqual([]);
  expect(samples.filter(({ proof }) => !isSafe(proof)).length).toBeGreaterThan(900);
});

test('the printed rules accept the counterexample, and neither Coq nor the kernel does', () => {
  const term = 'catch k. inl mu d. [k] inr \\c. resume c with x => pack((), d)';
  const sample = run(script('A \\/ ~(True - (True - A))', `exact ${term}`)).theorem('t') as Sample;
  expect(ask('has_type Γ t A && printed_safe t && negb (safe t)', [sample])).toEqual([true]);
  expect(isSafe(sample.proof)).toBe(false);
});

test('Coq confirms that each shipped theorem with a safe λμ-term follows, in all models, from the facts it cites', () => {
  const samples = THEORIES.flatMap((name) => {
    const file = join(ROOT, 'theories', name);
    const { theorems, theorem } = run(readFileSync(file, 'utf8'), { file });
    return theorems
      .filter(({ status, system }) => status === 'proved' && (system === 'SND' || system === 'NK'))
      .map(({ name }) => theorem(name) as Sample)
      .filter(({ proof }) => isSafe(proof));
  });
  const facts = samples.flatMap(({ proof }) =>
    [...allSubterms(proof)].flatMap((part) => ('fact' in part ? [part.fact] : [])),
  );
  expect(facts.map(({ origin }) => origin)).toEqual(expect.arrayContaining(['theorem', 'equation']));
  expect(ask('has_type Γ t A && safe t', samples)).toEqual(samples.map(() => true));
});
