// The primitive tactics that rebuild an NK or SND proof.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { withSubterm } from '../../calculi/traversal.js';
import { expose } from '../../logic/conversion.js';
import { isBounded, isGuard, isGuarded } from '../../logic/guards.js';
import type { Sequent } from '../../logic/sequent.js';
import { readableNames } from '../../proofs/inferences/inference.js';
import { readNk, type NkInference } from '../../proofs/inferences/nk.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printOpened } from '../../syntax/print-term.js';
import { ScriptLines } from './lines.js';

/** A variable or a lemma, with instances and with operands of the same kind: short enough to write as a term. */
function isPlain(term: Term): boolean {
  let room = 12;
  const fits = (part: Term): boolean =>
    room-- > 0 &&
    (part.kind === 'free' ||
      part.kind === 'lemma' ||
      (part.kind === 'instantiate' && fits(part.subject)) ||
      (part.kind === 'apply' && fits(part.subject) && fits(part.operand)));
  return fits(term);
}

export function scriptNK(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const rename = readableNames(sequent, proof, reserved);
  const lines = new ScriptLines();
  const { say } = lines;

  function have(name: string, value: NkInference): Term {
    say(`have ${name} : ${printFormula(value.current)}`);
    lines.indented(() => prove(value));
    return make.free(name);
  }

  /** A term that a tactic can take apart. A redex gets a `have`, which is the same cut; anything else is written out. */
  function subjectOf(inference: NkInference): Term {
    const { rule, term, premises } = inference;
    if (rule === 'exact' || rule === 'rewrite') return term;
    if (rule !== 'apply' && rule !== 'specialize') return have(rename('c'), inference);
    return withSubterm(term, 0, subjectOf(present(premises[0]).proof));
  }

  function use(inference: NkInference): void {
    const operands: NkInference[] = [];
    let hasGuard = false;
    let [head, subject]: [NkInference, Term?] = [inference];
    while (!subject && head.term.kind === 'apply' && !isPlain(head.term)) {
      operands.push(present(head.premises[1]).proof);
      hasGuard ||=
        head.rule === 'rewrite'
          ? isGuard(present(operands.at(-1)).current)
          : isGuarded(expose(present(head.premises[0]).proof.current));
      if (head.rule === 'rewrite') subject = head.term.subject;
      else head = present(head.premises[0]).proof;
    }
    const term = printOpened(subject ?? subjectOf(head));
    // `apply` would prove a guard in its own way, so each premise is then written as a gap.
    const gaps = () =>
      operands
        .toReversed()
        .map(({ current }) => ` (_ : ${printFormula(current)})`)
        .join('');
    // `apply` takes as few premises as it can, and a formula is never one of its own conclusions.
    say(hasGuard ? `exact ${term}${gaps()}` : `${operands.length === 0 ? 'exact' : 'apply'} ${term}`);
    lines.branches(operands.reverse(), prove);
  }

  function prove(inference: NkInference): void {
    const { rule, term, premises, principal, eigenvariable, argument } = inference;
    const goals = premises.map(({ proof }) => proof);
    const added = premises.flatMap((premise) => premise.added.map(({ label }) => label));
    const names = [...(eigenvariable ? [eigenvariable.name] : []), ...added].join(' ');
    const target = principal[0]?.label ?? 'tp';
    if (['exact', 'apply', 'specialize', 'rewrite'].includes(rule)) return use(inference);
    // No tactic gives a `pack` a context.
    if (rule === 'pack' && goals.length > 1) return say(`exact ${printOpened(term)}`);
    // The tactics for a bounded quantifier deal with its guard too, so its own rule is written as a term.
    const opened = expose(rule === 'destruct' ? present(goals[0]).current : inference.current);
    const isOnBound = 'binder' in opened && isBounded(opened);
    if (isOnBound && rule === 'intro') say(`exact ∀${names}. _`);
    else if (isOnBound && rule === 'exists')
      say(`exact ({${printExpression(present(argument))}}, (_ : ${printFormula(present(goals[0]).current)}))`);
    else if (isOnBound && rule === 'destruct')
      say(
        `exact match ${printOpened(subjectOf(present(goals.shift())))} with ({${eigenvariable?.name}}, ${added.join()}) => _`,
      );
    else if (rule === 'have') have(names, present(goals.shift()));
    else if (rule === 'destruct' || rule === 'resume')
      say(`${rule} ${printOpened(subjectOf(present(goals.shift())))} as ${names}`);
    else if (rule === 'intro' || rule === 'catch') say(`${rule} ${names}`);
    else if (rule === 'throw' || rule === 'pack') say(`${rule} ${target}`);
    else if (rule === 'switch') say(`switch ${target} as ${names}`);
    else say(argument ? `${rule} ${printExpression(argument)}` : rule);
    lines.branches(goals, prove);
  }
  prove(readNk(sequent, proof, rename));
  return lines.all;
}
