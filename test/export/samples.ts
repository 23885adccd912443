// Scripts and theorems for the tests of the exports, here and in test/external.
import type { Contents, Guard } from '../../src/export/contents.js';
import { EMPTY_LIBRARY } from '../../src/theory/library.js';
import { isSafe } from '../../src/kernel/safety.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { SYSTEMS } from '../../src/logic/sequent.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import { exportScript, type ExportOptions } from '../../src/session/exporting/export.js';
import { hostFor, type Settings } from '../../src/session/host.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof, type Fragment } from '../support/random-proofs.js';
import { Random } from '../support/random.js';

export const exported = (source: string, options: ExportOptions, settings: Settings & { file?: string } = {}) =>
  exportScript(source, hostFor(settings.file, settings), options);

/** The export of a script that must have no error. */
export function exportOf(...args: Parameters<typeof exported>) {
  const { text, events } = exported(...args);
  const error = events.find((event) => event.event === 'error');
  if (error) throw new Error(`line ${error.line}: ${error.message}`);
  return text;
}

export const unguarded: Guard = (_line, _what, work) => work();

export const contentsWith = (theorems: Theorem[]): Contents => ({
  title: 'random',
  entries: theorems.map((theorem, at) => ({ kind: 'fact', theorem, line: at + 1 })),
  facts: theorems,
  symbols: EMPTY_LIBRARY.symbols,
});

/** A safe NK proof that does use μ. */
export function randomSafeProof(random: Random, fragment: Fragment) {
  for (;;) {
    const found = randomProof(random, fragment);
    if (isSafe(found.proof) && JSON.stringify(found.proof).includes('"mu"')) return found;
  }
}

/** The same theorems on every run: the four systems in turn, at every order that each has. */
export const randomTheorems = (count: number, firstSeed = 0): Theorem[] =>
  Array.from({ length: count }, (_, at) => {
    const seed = firstSeed + at;
    const random = new Random(seed);
    const system = SYSTEMS[seed % 4];
    const fragment = { order: random.below(system === 'LC' ? 2 : 3) as 0, subtraction: random.chance(0.4) };
    const generate = { NK: randomProof, SND: randomSafeProof, LK: randomLkProof, LC: randomLkProof }[system];
    const { sequent, proof } = generate(random, fragment);
    const statement = { name: `random${seed}`, system, sequent };
    return Theorem.prove(statement, system === 'LC' ? translateProof('LK', 'LC', sequent, proof) : proof);
  });

export const identity = (name: string, atom = 'A') => `theorem ${name} : ${atom} -> ${atom}\n  exact \\x. x\nqed\n`;

export const MARKUP = String.raw`\end{document} \input{x} ^^5c $ & # % _ { } ~ </pre><script>alert(1)</script> *) (* " (*) --`;

export const AWKWARD_TEXT = `# ${MARKUP}
# Ελληνικά, français, Größe, Příliš, русский, 日本語, עברית, 🎉, λ̄μμ̃, q̣̇̃̄, \u0007\u202e, \`code_1\`.
#   Γ ⊢ A   [an indented line]
# ${'unbreakable'.repeat(30)}
${['θεωρία', 'lemme_é', 'теорема', '定理', "a_b''", 'x²', 'ą̃', '𝔸', '_hidden'].map((name) => identity(name, name)).join('')}
theorem uses : Ж(α₁, 日) -> Ж(α₁, 日)
  exact теорема
qed
trace (\\é ж. é ж) 日 α
`;

const atoms = (count: number) => Array.from({ length: count }, (_, at) => `Atom${at}`);

export const OVERSIZED = `theorem wide : ${atoms(12).join(' -> ')} -> ${atoms(12).join(' /\\ ')}
  intros
  repeat split; assumption
qed
theorem tall : (A -> A) -> A -> A
  exact \\f x. ${'f ('.repeat(90)}x${')'.repeat(90)}
qed
theorem three : ${[1, 2].map(() => `(${atoms(4).join(' /\\ ')})`).join(' \\/ ')} -> ${atoms(4).join(' /\\ ')}
  exact \\h. cases h of inl x => x | inr y => y
qed
${identity('lines', `(${atoms(14).join(' \\/ ')})`)}
${identity('long', `(${atoms(600).join(' /\\ ')})`)}
${identity('nested', `${'~'.repeat(200)}P(${'f('.repeat(200)}x${')'.repeat(201)}`)}
${identity('W'.repeat(200), 'M'.repeat(200))}
theorem cites : A -> A
  exact ${'W'.repeat(200)}
qed
trace (\\x. x x) ${'y'.repeat(300)}
eval 2000
`;

export const UNFINISHED = `theorem trusted : A \\/ B
  left
admit
theorem leans : A \\/ B
  exact trusted
qed
theorem broken : A -> B /\\ A
  intro x
  split
  exact x
qed
theorem unreadable : A ->
qed
theorem open in LK : h: A /\\ B |- k: B /\\ A
  andR k
`;
