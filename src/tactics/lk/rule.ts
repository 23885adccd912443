// What the logical rules of LK have in common.
import { present, Problem } from '../../base/problem.js';
import { cut } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { formOf, viewAs } from '../../logic/conversion.js';
import type { Argument, Formula, FormulaOf, Primitive, Quantifier } from '../../logic/formula.js';
import { instanceOf } from '../../logic/substitution.js';
import { printFormula } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf, type Call, type Word } from '../../syntax/raw.js';
import type { GoalSide } from '../goal.js';
import type { Premise, Step } from '../step.js';
import { HINT_RANGE, nameOf, type RulePicture, type Tactic } from '../tactic.js';
import { formulasOn, isKind, principalOf, ruleFor, type Located } from './principal.js';

/** One use of a rule. */
export interface RuleUse {
  readonly step: Step;
  readonly call: Call;
  readonly principal: Located;
  /** The names after `as`. */
  readonly names: readonly Word[];
  /** A new premise, from which the principal formula is gone. */
  readonly premise: () => Premise;
}

interface Rule<Kind extends Primitive['kind']> {
  readonly usage: string;
  readonly summary: string;
  /** The statement of an LK theorem, then its tactics. */
  readonly example: readonly [string, ...string[]];
  readonly closes?: boolean;
  readonly picture: RulePicture;
  readonly kind: Kind;
  readonly needs: string;
  readonly accepts?: (formula: Formula) => boolean;
  /** The rule that this one is a variant of. */
  readonly family?: string;
  /** Gives a term for a right rule, and a context for a left one. */
  readonly build: (form: FormulaOf<Kind>, use: RuleUse) => Term;
}

export const lkExample = (statement: string, ...tactics: string[]): string =>
  [`theorem example in LK : ${statement}`, ...tactics.map((tactic) => `  ${tactic}`), 'qed'].join('\n');

const ruleOn =
  (side: GoalSide) =>
  <Kind extends Primitive['kind']>(rule: Rule<Kind>): Tactic => {
    const { usage, summary, kind, needs, family, accepts = isKind(kind) } = rule;
    const name = nameOf(rule);
    return {
      usage,
      shape: 'words',
      summary,
      example: lkExample(...rule.example),
      rules: [rule.picture],
      closes: rule.closes,
      run(step, call) {
        const principal = principalOf(step, name, call.words[0], { side, needs, accepts, family });
        const premise = () => step.premise().remove(principal.label);
        const built = rule.build(formOf(principal.formula, kind), {
          step,
          call,
          principal,
          names: wordsOf(call, 'as'),
          premise,
        });
        return side === 'conclusions' ? cut(built, principal.term) : cut(principal.term, built);
      },
      *hints(goal) {
        for (const { label, formula } of formulasOn(goal, side, HINT_RANGE))
          if (ruleFor(side, formula) === name) yield `${name} ${label}${usage.includes(' with ') ? ' with …' : ''}`;
      },
    };
  };

export const leftRule = ruleOn('hypotheses');
export const rightRule = ruleOn('conclusions');

export const isNegation = (formula: Formula): boolean => {
  const form = viewAs(formula, 'implies');
  return form !== undefined && isKind('false')(form.right);
};

export interface InstanceRule {
  /** Each quantified formula that is opened, with its instance. */
  readonly layers: readonly (readonly [Formula, Argument])[];
  readonly formula: Formula;
  /** It keeps the principal formula, unless the instance is given the same label. */
  readonly premise: Premise;
}

/** Opens one quantifier for each term after `with`. */
export function instancesOf(kind: Quantifier, { step, call, principal, names, premise }: RuleUse): InstanceRule {
  let { formula } = principal;
  const layers = present(clauseOf(call, 'with')).args.map((raw) => {
    const [whole, form] = [formula, viewAs(formula, kind)];
    if (!form)
      throw new Problem(`No quantifier is left for this instance: the formula is now ${printFormula(formula)}.`, raw);
    const argument = step.resolver.argument(raw, form.binder.sort);
    formula = instanceOf(form, argument);
    return [whole, argument] as const;
  });
  return { layers, formula, premise: names[0]?.text === principal.label ? premise() : step.premise() };
}
