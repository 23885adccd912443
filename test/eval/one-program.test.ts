// One proof has one program: `normalize`, `eval`, `trace` and `run` must end at the same place, or say why not.
import { describe, expect, test } from '@jest/globals';
import { replaceFree } from '../../src/calculi/binding.js';
import { free } from '../../src/calculi/build.js';
import { termKey } from '../../src/calculi/comparison.js';
import { normalForm } from '../../src/calculi/reduction.js';
import { toLambdaMu } from '../../src/calculi/translation.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { erase } from '../../src/proofs/erasure.js';
import { record } from '../../src/session/declarations.js';
import { hostFor } from '../../src/session/host.js';
import { runSentence } from '../../src/session/session.js';
import { INITIAL_STATE } from '../../src/session/state.js';
import { wholeSentence } from '../../src/syntax/sentences.js';
import { anyLcProof } from '../support/random-lc.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, run, term } from '../support/script.js';

const PROOFS = {
  NK: (random) => randomProof(random, { order: random.pick([0, 1, 2]), depth: 4 }),
  SND: (random) => randomProof(random, { subtraction: true, depth: 3 }),
  LK: (random) => randomLkProof(random, { order: random.pick([0, 1]), subtraction: true, depth: 4 }),
  LC: (random) => anyLcProof(random),
};

/** The same proof, with labels that a script could have written. */
function withPlainLabels({ sequent, proof }) {
  const labels = new Map([...sequent.hypotheses, ...sequent.conclusions].map(({ label }, at) => [label, `l${at}`]));
  const relabel = (entries) => entries.map(({ label, formula }) => ({ label: labels.get(label), formula }));
  return {
    sequent: { ...sequent, hypotheses: relabel(sequent.hypotheses), conclusions: relabel(sequent.conclusions) },
    proof: replaceFree(proof, (label) => labels.has(label) && free(labels.get(label))),
  };
}

/** A way to run commands after a random theorem `t`, unless the kernel of this system refuses it. */
function sessionWith(system, random) {
  const { sequent, proof } = withPlainLabels(PROOFS[system](random));
  let theorem;
  try {
    theorem = Theorem.prove({ name: 't', system, sequent }, proof);
  } catch (error) {
    if (system === 'SND') return undefined;
    throw error;
  }
  let { state } = record(INITIAL_STATE, theorem, { file: '-', line: 1 });
  return (command) => {
    const outcome = runSentence(state, wholeSentence(command), hostFor());
    if (outcome.problem) throw outcome.problem;
    state = outcome.state;
    return outcome.events.at(-1);
  };
}

const keyOf = ({ text }) => termKey(term(text));
const keyInLambdaMu = ({ text }) => termKey(normalForm(toLambdaMu(term(text)), { strategy: 'cbn' }));

describe.each(Object.keys(PROOFS))('in %s', (system) => {
  function forTheorems(property) {
    let compared = 0;
    forSeeds(150, (random) => {
      const ask = sessionWith(system, random);
      if (ask && property(ask) !== 'skipped') compared++;
    });
    expect(compared).toBeGreaterThan(40);
  }

  test('eval ends where trace does, by each strategy and with eta', () =>
    forTheorems((ask) => {
      for (const options of ['', 'by cbv', 'eta', 'by cbv eta'])
        expect(keyOf(ask(`eval t ${options}`))).toBe(keyOf(ask(`trace t ${options}`)));
    }));

  test('eval gives the program of the normal proof', () =>
    forTheorems((ask) => {
      ask('normalize t as n');
      const [direct, normal] = [ask('eval t'), ask('eval n')];
      // Erasing a ∀ step can make a critical pair, which then gets its note. Erasure also takes μ̃x. ⟨x | e⟩ for e.
      if (system === 'LK' && direct.notes && /[{∀]/.test(ask('extract t typed').text)) return 'skipped';
      expect(termKey(erase(term(direct.text)))).toBe(termKey(erase(term(normal.text))));
    }));

  test('the machine stops on the way to what eval gives, or says that it may not', () =>
    forTheorems((ask) => {
      const ran = ask('run t on kam');
      if (ran.notes.some((note) => /may differ|This context ran/.test(note))) return 'skipped';
      expect(keyInLambdaMu(ran)).toBe(keyInLambdaMu(ask('eval t')));
    }));
});

const lafont = (name, cut, conclusion = 'g: A') => `theorem ${name} in LC : first: A, second: A |- ${conclusion}
  ncut ${cut} as n q
    focus g; axiom first
  focus g; axiom second
qed
`;

test.each(['~B', 'B -> B', 'forall x. P(x)'])('an LC cut on %s goes by polarity wherever the theorem stands', (cut) => {
  const { answers, results } = run(
    `${lafont('p', cut)}term q := p\neval p\neval q\ntrace p\neval p by cbn\neval p by any\nrun p on kam\neval (p, p)\neval (p, u) by cbv`,
  );
  expect(answers).toEqual([...Array(5).fill('⟨second | g⟩'), '[g] second', '(second, second)', '(second, u)']);
  expect(results[0].notes).toBeUndefined();
  expect(results[3].notes).toEqual([expect.stringMatching(/polarities decide/)]);
});

test('a critical pair gets a note if the default decided it, and the choice mattered', () => {
  const pair = '<mu a. <v | g> | mu~ z. <w | g>>';
  const notesOf = (command) => (run(command).results[0].notes ?? []).join(' ');
  for (const command of [`eval ${pair}`, `trace ${pair}`, `run ${pair} on kam`])
    expect(notesOf(command)).toMatch(/critical pair.*by cbv/);
  for (const command of [`eval ${pair} by cbn`, `eval ${pair} by cbv`, 'eval <mu a. <v | a> | mu~ z. <z | g>>'])
    expect(notesOf(command)).toBe('');
});

test('a run outside the fragment T says that eval may differ, as here it does', () => {
  const command = '<mu a. <v | g> | u · mu~ z. <w | g>>';
  const [ran, evaluated] = run(`run ${command} on kam\neval ${command}`).results;
  expect([ran.text, evaluated.text]).toEqual(['[g] w', '⟨v | g⟩']);
  expect(ran.notes.join(' ')).toMatch(/may differ from that of `eval`/);
});

test.each(['\\x. (mu a. [b] y) x', '\\x. (cases u of inl l => v | inr r => w) x', '\\x. (\\y. abort u) v x'])(
  'eta comes as early in eval as in trace: %s',
  (source) => {
    expect(answer(`eval ${source} eta`)).toBe(answer(`trace ${source} eta`));
  },
);
