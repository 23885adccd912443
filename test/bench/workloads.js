// Each workload, for mutilde and for its peer, Coq or Chez Scheme, with the answer that each must print.
const range = (count, each) => Array.from({ length: count }, (_, at) => each(at));
const lines = (count, each) => range(count, each).join('\n');
const proved = (count) => new RegExp(`^${count} theorems? proved\\.$`, 'm');
const answers = (value) => new RegExp(`^  ${value}$`, 'm');
const CLOSED = /Closed under the global context/;

export const peirce = (count) => ({
  script: lines(
    count,
    (n) =>
      `theorem peirce${n} : ((A${n} -> B${n}) -> A${n}) -> A${n}\n  intro f${n}\n  catch a${n}\n  apply f${n}\n  intro x${n}\n  throw a${n}\n  exact x${n}\nqed`,
  ),
  answer: proved(count),
  coq: `Require Import Classical_Prop.\n${lines(
    count,
    (n) =>
      `Theorem peirce${n} (A${n} B${n} : Prop) : ((A${n} -> B${n}) -> A${n}) -> A${n}.\nProof. intro f${n}. apply NNPP. intro a${n}. apply a${n}. apply f${n}. intro x${n}. destruct a${n}. exact x${n}. Qed.`,
  )}\nCheck peirce${count - 1}.`,
  coqAnswer: new RegExp(`peirce${count - 1}`),
});

const CHURCH = `term times := \\m n z f. m z (\\r. n r f)
term true := \\x y. x
term not := \\p. p (\\x y. y) (\\x y. x)
term leaf := \\l n. l
term node := \\a b l n. n (a l n) (b l n)
term full := \\d. d leaf (\\t. node t t)
`;

const coqNumeral = (value) => `(fun X z f => ${'f ('.repeat(value)}z${')'.repeat(value)})`;

// Church encodings need an impredicative sort, so they live in Prop.
const COQ_CHURCH = `Definition N := forall X : Prop, X -> (X -> X) -> X.
Definition B := forall X : Prop, X -> X -> X.
Definition T := forall X : Prop, X -> (X -> X -> X) -> X.
Definition times (m n : N) : N := fun X z f => m X z (fun r => n X r f).
Definition tt : B := fun X x y => x.
Definition neg (p : B) : B := p B (fun X x y => y) (fun X x y => x).
Definition leaf : T := fun X l n => l.
Definition node (a b : T) : T := fun X l n => n (a X l n) (b X l n).
Definition full (d : N) : T := d T leaf (fun t => node t t).
Definition n20 : N := ${coqNumeral(20)}.
Definition n1000 : N := ${coqNumeral(1000)}.
Definition n10000 : N := times ${coqNumeral(100)} ${coqNumeral(100)}.
`;

/** Coq builds the normal form and drops it, since printing or checking it would cost more than computing it. */
const coqNormalizes = (term) =>
  `${COQ_CHURCH}Goal True. let t := eval cbv in (${term}) in match t with (fun _ => _) => idtac "normal" end. Abort.`;

export const numeral = {
  script: `${CHURCH}eval times 1000 1000 as size`,
  answer: answers(2_000_003),
  coq: coqNormalizes('times n1000 n1000'),
  coqAnswer: /normal/,
};

export const tree = {
  script: `${CHURCH}eval full 20 as size`,
  answer: answers(4 * 2 ** 20 - 1),
  coq: coqNormalizes('full n20'),
  coqAnswer: /normal/,
};

export const parity = {
  script: `${CHURCH}eval times 1000 (times 100 100) true not as bool`,
  answer: answers(true),
  coq: `${COQ_CHURCH}Eval vm_compute in (times n1000 n10000 B tt neg).`,
  coqAnswer: /=> x\b/,
};

/** `thousands` times 1,000, as a product of numerals that are written out. */
const factorsOf = (thousands) => (thousands > 1000 ? [1000, 100, thousands / 100] : [1000, thousands]);
const product = (thousands, times, numeral) =>
  factorsOf(thousands)
    .map(numeral)
    .reduceRight((right, left) => times(left, right));
const iterations = (thousands) => product(thousands, (m, n) => `(times ${m} ${n})`, String);
const coqIterations = (thousands) => product(thousands, (m, n) => `(times ${m} ${n})`, coqNumeral);

const schemeNumeral = (value) => `(lambda (z) (lambda (f) ${'(f '.repeat(value)}z${')'.repeat(value)}))`;

export const catchAndThrow = (thousands, strategy) => ({
  script: `${CHURCH}eval ${iterations(thousands)} true (\\p. catch a. not (throw a (not p))) by ${strategy} as bool`,
  answer: answers(true),
  chez: `(define times (lambda (m) (lambda (n) (lambda (z) (lambda (f) ((m z) (lambda (r) ((n r) f))))))))
(define true (lambda (x) (lambda (y) x)))
(define neg (lambda (p) ((p (lambda (x) (lambda (y) y))) true)))
(define count ${product(thousands, (m, n) => `((times ${m}) ${n})`, schemeNumeral)})
(display ((((count true) (lambda (p) (call/cc (lambda (a) (neg (a (neg p))))))) 'true) 'false))`,
  chezAnswer: /^true$/,
});

export const swaps = (thousands) => ({
  script: `${CHURCH}eval ${iterations(thousands)} (u, v) (\\p. match p with (x, y) => (y, x))`,
  answer: answers('\\(u, v\\)'),
  coq: `${COQ_CHURCH}Eval vm_compute in (fun (A : Prop) (u v : A) =>
  ${coqIterations(thousands)} (A /\\ A) (conj u v) (fun p => match p with conj x y => conj y x end)).`,
  coqAnswer: /conj u v/,
});

export const flips = (thousands) => ({
  script: `${CHURCH}eval ${iterations(thousands)} (inl u) (\\s. cases s of inl x => inr x | inr y => inl y)`,
  answer: answers('inl u'),
  coq: `${COQ_CHURCH}Eval vm_compute in (fun (A : Prop) (u : A) => ${coqIterations(thousands)} (A \\/ A) (or_introl u)
  (fun s => match s with or_introl x => or_intror x | or_intror y => or_introl y end)).`,
  coqAnswer: /or_introl u/,
});

export const arithmetic = (factor) => ({
  script: `import arithmetic\neval parity (mul 1000 ${factor}) as bool`,
  answer: answers(true),
  coq: `Fixpoint parity (n : nat) : bool := match n with O => true | S m => negb (parity m) end.
Eval vm_compute in parity (1000 * ${factor}).`,
  coqAnswer: /= true/,
});

/** Numbers below 20, in no order. */
const smallNumbers = (count) => range(count, (n) => ((n * n * 31 + n * 17) % 101) % 20);

/** `call` spells the command: the equations give `sort(l)`, and the program `sort with l`. */
export const sorting = (count, call) => {
  const [given, sorted] = [smallNumbers(count), smallNumbers(count).sort((a, b) => a - b)];
  return {
    script: `import list\ncompute ${call(`[${given.join(', ')}]`)}`,
    answer: answers(`\\[${sorted.join(', ')}\\]`),
    coq: `Open Scope list_scope. Set Printing Depth 10000. Set Printing Width 100000.
Fixpoint insert (a : nat) (l : list nat) :=
  match l with nil => a :: nil | b :: k => if Nat.leb a b then a :: l else b :: insert a k end.
Fixpoint sort (l : list nat) := match l with nil => nil | a :: k => insert a (sort k) end.
Eval vm_compute in sort (${given.join(' :: ')} :: nil).`,
    coqAnswer: new RegExp(`${sorted.join('\\s+::\\s+')}\\s+::\\s+nil`),
  };
};

export const division = (dividend) => {
  const [quotient, remainder] = [Math.floor(dividend / 7), dividend % 7];
  return {
    script: `import nat\ncompute division with ${dividend}, 7`,
    answer: answers(`q = ${quotient}, r = ${remainder}`),
    coq: `Fixpoint division (n d : nat) := match n with
  | O => (0, 0)
  | S m => let (q, r) := division m d in if Nat.leb d (S r) then (S q, 0) else (q, S r) end.
Eval vm_compute in let (q, r) := division (${dividend / 100} * 100) 7 in (Nat.to_num_uint q, r).`,
    coqAnswer: new RegExp(`${[...`${quotient}`].map((digit) => `D${digit}`).join('[^]*')}[^]*,\\s+${remainder}\\)`),
  };
};

/** The guesses double, so the answer is the first 2ⁿ − 1 that is no further from the least point than the next. */
export function valley(least) {
  let guess = 0;
  while (Math.abs(2 * guess + 1 - least) < Math.abs(guess - least)) guess = 2 * guess + 1;
  return {
    script: `import minimum\ncompute valley {\\x. sub(x, ${least}) + sub(${least}, x)}`,
    answer: answers(`x = ${guess}`),
  };
}

/** Each guess is one more than the last, and checking it takes as long as the least point is large. */
export const descent = (least) => ({
  script: `import minimum
theorem descent : (forall x : Nat. Nat(f(x))) -> exists x : Nat. f(x) <= f(s(x))
  intro total
  destruct minimum as x least
  exists x
  apply least
qed
compute descent {\\x. sub(${least}, x)}`,
  answer: answers(`x = ${least}`),
});

export const importing = { script: 'import list\ncompute 0', answer: answers(0) };

/** A chain of implications: one `intro` and one `apply` for each hypothesis. */
export function longProof(count) {
  const statement = `A0 -> ${range(count, (n) => `(A${n} -> A${n + 1}) -> `).join('')}A${count}`;
  const steps = [
    'intro x',
    ...range(count, (n) => `intro h${n}`),
    ...range(count, (n) => `apply h${count - 1 - n}`),
    'exact x',
  ];
  return {
    script: `theorem long : ${statement}\n${steps.join('\n')}\nqed`,
    answer: proved(1),
    coq: `Theorem long (${range(count + 1, (n) => `A${n}`).join(' ')} : Prop) : ${statement}.\n${steps.join('.\n')}.\nQed.\nPrint Assumptions long.`,
    coqAnswer: CLOSED,
  };
}

/** Each lemma uses the one before it twice, so the cut-free proof has 2^count applications. */
export const doubling = (count) => ({
  script: `theorem grows : f: A -> A |- A -> A\n  have g0 : A -> A\n  exact f
${lines(count, (n) => `  have g${n + 1} : A -> A\n  exact \\x. g${n} (g${n} x)`)}\n  exact g${count}\nqed
normalize grows as direct\neval direct as size`,
  answer: answers(2 * 2 ** count + 2),
});

/** Each round guesses twice and backtracks once. */
export const backtracking = (hundreds) => ({
  script: `import backtracking
term round := \\rest z f. cases two_equal true false false of inl _ => wrong | inr r => cases r of inl _ => f (rest z f) | inr _ => wrong
eval mul 100 ${hundreds} 0 round as nat`,
  answer: answers(100 * hundreds),
});
