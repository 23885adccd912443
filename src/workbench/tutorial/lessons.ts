// The tutorial. Each lesson opens a script, and ends when the learner's own work meets its task.

export type Task =
  /** The script is a sheet, and its exercise is solved. */
  | { readonly kind: 'prove'; readonly needsCut?: boolean }
  /** A command about this theorem gives this answer. */
  | { readonly kind: 'ask'; readonly command: string; readonly about: string; readonly answer: string }
  /** The stepper ends on this term. */
  | { readonly kind: 'step'; readonly term: string };

export interface Lesson {
  readonly title: string;
  /** Short enough for five rows of 80 columns. */
  readonly text: string;
  readonly script: string;
  readonly task: Task;
  /** One way to do it, which `hint` gives line by line. */
  readonly solution: readonly string[];
  /** What to take away, once it is done. */
  readonly moral: string;
}

const PEIRCE = 'peirce : ((A -> B) -> A) -> A';
const PEIRCE_PROOF = ['intro f', 'catch a', 'apply f', 'intro x', 'throw a', 'exact x', 'qed'];
const LAFONT = 'lafont in LK : x: A, y: A |- g: A';
const LAFONT_PROOF = ['cut B as b z', 'axiom x g', 'axiom y g', 'qed'];

const NAT = 'data Nat := 0 | s(Nat)';
const DOUBLE = 'function double(Nat) : Nat := double(0) = 0, double(s(n)) = s(s(double(n)))';

const proved = (statement: string, proof: readonly string[]) =>
  `theorem ${[statement, ...proof].join('\n  ').replace(/ +qed$/, 'qed')}\n`;

export const LESSONS: readonly Lesson[] = [
  {
    title: 'NK: implication',
    text: 'A goal lists what you have, then after ⊢ what you must prove. To prove an implication, assume its premise: type `intro x` and press Enter. Then `intro y`. Now x is just what is wanted, so `exact x` closes the goal, and `qed` ends the proof. `undo` takes back any step.',
    script: 'exercise constant : A -> B -> A\n',
    task: { kind: 'prove' },
    solution: ['intro x', 'intro y', 'exact x', 'qed'],
    moral: 'Each tactic added a rule to the derivation and a piece to the program. This proof is the function λx y. x.',
  },
  {
    title: 'NK: using an implication',
    text: 'With g : B → C at hand and C to prove, `apply g` leaves B to prove. Introduce the three premises, then work back from C to A. The line marked "Try" always lists the tactics that fit, and `help apply` draws the rule.',
    script: 'exercise compose : (A -> B) -> (B -> C) -> A -> C\n',
    task: { kind: 'prove' },
    solution: ['intro f g x', 'apply g', 'apply f', 'exact x', 'qed'],
    moral: 'Applying an implication is calling a function: chaining two of them is composition.',
  },
  {
    title: 'NK: and, or',
    text: '`destruct h` takes a hypothesis apart: ∧ gives both parts, and ∨ gives two cases. To prove ∧, use `split`; to prove ∨, choose `left` or `right`. If you choose wrongly, the goal becomes false and you will be told so: `undo`.',
    script: 'exercise shuffle : h: A /\\ (B \\/ C) |- (C \\/ B) /\\ A\n',
    task: { kind: 'prove' },
    solution: [
      'destruct h as x d',
      'split',
      'destruct d as y z',
      'right',
      'exact y',
      'left',
      'exact z',
      'exact x',
      'qed',
    ],
    moral: 'A proof of ∧ is a pair, and a proof of ∨ is a value tagged inl or inr.',
  },
  {
    title: 'NK: negation',
    text: '¬A means A → ⊥, where ⊥ is a contradiction. So `intro` proves a negation, by assuming A, and `apply` uses one: with n : ¬B at hand and ⊥ to prove, `apply n` leaves B. Begin with `intro f n x`, which assumes all three.',
    script: 'exercise contraposition (minimal) : (A -> B) -> ~B -> ~A\n',
    task: { kind: 'prove' },
    solution: ['intro f n x', 'apply n', 'apply f', 'exact x', 'qed'],
    moral: 'To refute A, assume it and reach a contradiction. That needs no rule beyond those of →.',
  },
  {
    title: 'NK: proof by contradiction',
    text: 'This is the converse, and the goal B is no negation, so `intro` cannot assume anything. After `intro f x`, type `by_contra n`: it assumes n : ¬B, and asks for ⊥. Now `f n` proves ¬A, so `apply f n` leaves A to prove.',
    script: 'exercise converse : (~B -> ~A) -> A -> B\n',
    task: { kind: 'prove' },
    solution: ['intro f x', 'by_contra n', 'apply f n', 'exact x', 'qed'],
    moral: 'Refuting ¬B proves B only in classical logic, which is why this proof is reported as classical.',
  },
  {
    title: 'NK: for all',
    text: 'To prove ∀x. Q(x), prove Q(a) for an a of which nothing is known: `intro a`. To use a ∀, choose an instance. `apply f` finds the one that fits the goal, and `specialize p with a` takes the one that you name.',
    script: 'exercise syllogism : f: forall x. P(x) -> Q(x), p: forall x. P(x) |- forall x. Q(x)\n',
    task: { kind: 'prove' },
    solution: ['intro a', 'apply f', 'specialize p with a', 'exact p', 'qed'],
    moral: 'The name a must be new. If a hypothesis spoke of a, the proof would not hold for every individual.',
  },
  {
    title: 'NK: there exists',
    text: 'To use an ∃, give its witness a new name: `destruct h as a r`. To prove one, offer a witness: `exists a`. The order matters, since you can offer a only once you have it. Use `intro` and `apply` for the ∀s.',
    script: 'exercise exchange : h: exists x. forall y. R(x, y) |- forall y. exists x. R(x, y)\n',
    task: { kind: 'prove' },
    solution: ['destruct h as a r', 'intro b', 'exists a', 'apply r', 'qed'],
    moral: 'One witness served every y. The converse is false: `decide` shows a countermodel of it.',
  },
  {
    title: "NK: Peirce's law",
    text: 'Classical logic may keep several conclusions, and prove any one. `catch a` names the present goal a. Later, `throw a` drops whatever goal you have then, and goes back to a with all that you have gained. Begin with `intro f`, `catch a`, `apply f`.',
    script: `exercise ${PEIRCE}\n`,
    task: { kind: 'prove' },
    solution: PEIRCE_PROOF,
    moral: 'You never proved B: you escaped from it. No intuitionistic proof can do that.',
  },
  {
    title: 'Programs: call/cc',
    text: "The proof of Peirce's law is a program: `extract peirce` prints it. It gives its argument a way out, k. Calling k drops whatever was waiting for the result. Run it with `eval peirce (\\k. k u v)`, and see what becomes of v.",
    script: proved(PEIRCE, PEIRCE_PROOF),
    task: { kind: 'ask', command: 'eval', about: 'peirce', answer: 'u' },
    solution: ['extract peirce', 'eval peirce (\\k. k u v)'],
    moral: "The call k u never returned, so v was dropped. Peirce's law is the type of call/cc.",
  },
  {
    title: 'Programs: step by step',
    text: 'Watch the same jump slowly: type `step peirce (\\k. k u v)`. The part marked ^^^ is about to be reduced. Right takes a step, and Left takes it back. Go on to the normal form.',
    script: proved(PEIRCE, PEIRCE_PROOF),
    task: { kind: 'step', term: 'u' },
    solution: ['step peirce (\\k. k u v)', 'end'],
    moral: 'The rule beta passes an argument, and mu hands a μ the context that waits for it.',
  },
  {
    title: 'Data: functions that compute',
    text: '`data` lists the ways to build a type: a natural number is 0, or the successor s(n) of one. `function` gives an equation for each of them. Define doubling: `function double(Nat) : Nat := double(0) = 0, double(s(n)) = s(s(double(n)))`. Then `compute double(21)`.',
    script: `${NAT}\n`,
    task: { kind: 'ask', command: 'compute', about: 'double', answer: '42' },
    solution: [DOUBLE, 'compute double(21)'],
    moral: 'The equations must cover every case and recurse on a smaller part, so a function always ends.',
  },
  {
    title: 'Data: induction',
    text: 'Here x + 0 = x and x + s(y) = s(x + y) define +, so 0 + n = n needs a proof. After `intro n`, `induction n` leaves a goal for each constructor. In the second, you may assume the claim for n. `simp` rewrites with the equations and with that hypothesis.',
    script: `${NAT}\nfunction Nat + Nat : Nat :=\n  x + 0 = x,\n  x + s(y) = s(x + y)\nexercise zero_add (with simp) : forall n : Nat. 0 + n = n\n`,
    task: { kind: 'prove' },
    solution: ['intro n', 'induction n', 'simp', 'simp', 'qed'],
    moral: 'A proof by induction is a recursive program. `import nat` has this law, and many more.',
  },
  {
    title: 'LK: sequents',
    text: 'In the sequent calculus all conclusions are equal, and each connective has a left rule and a right rule. `orR g as a b` keeps both sides of the ∨. `notR b as x` moves A to the left. `axiom x a` closes a goal with the same formula on each side.',
    script: 'exercise middle in LK : |- g: A \\/ ~A\n',
    task: { kind: 'prove' },
    solution: ['orR g as a b', 'notR b as x', 'axiom x a', 'qed'],
    moral: 'The excluded middle needs no trick in LK: two conclusions are enough.',
  },
  {
    title: 'LK: a cut',
    text: 'A cut is a lemma: `cut B as b z` asks for the goal with the conclusion b : B, then for the goal with the hypothesis z : B. Make that cut, and ignore B in both: close the first goal with `axiom x g`, and the second with `axiom y g`.',
    script: `exercise ${LAFONT}\n`,
    task: { kind: 'prove', needsCut: true },
    solution: LAFONT_PROOF,
    moral: 'This proof holds two proofs, one from x and one from y. Which of them is it really?',
  },
  {
    title: 'LK: eliminating the cut',
    text: '`step lafont` shows the cut being eliminated. It is a critical pair: either side may erase the other. By name, y survives. Make x survive instead: type `by cbv` to go by value, then take the step with Right.',
    script: proved(LAFONT, LAFONT_PROOF),
    task: { kind: 'step', term: '⟨x | g⟩' },
    solution: ['step lafont', 'by cbv', 'end'],
    moral: 'One proof has two normal forms. In LK, a strategy must say which: by name, or by value.',
  },
  {
    title: 'LC: polarity',
    text: 'LC settles that choice by giving each formula a polarity. A goal has conclusions only, and after `;` a stoup for one positive formula. Take the negative ∨ apart with `or g as a x`. Copy the positive A into the stoup with `focus a`. Then `axiom x` meets it with ¬A.',
    script: 'exercise middle in LC : |- g: A \\/ ~A\n',
    task: { kind: 'prove' },
    solution: ['or g as a x', 'focus a', 'axiom x', 'qed'],
    moral: 'In a cut of LC, the side that holds the positive formula decides, so no strategy is needed.',
  },
  {
    title: 'SND: subtraction',
    text: 'A − B says "A, but not B", and its proof is a paused coroutine. With a conclusion b : B at hand, `pack b` proves A − B from A. To get one, go `catch k`, `right`, then `switch k as b`, which names B and turns back to k. Then `left`, and pack.',
    script: 'exercise split_off in SND : x: A |- (A - B) \\/ B\n',
    task: { kind: 'prove' },
    solution: ['catch k', 'right', 'switch k as b', 'left', 'pack b', 'exact x', 'qed'],
    moral:
      "In SND a conclusion sees only the hypotheses that it had when it was named. That rules out Peirce's law, and keeps the logic constructive.",
  },
];
