// Checks a Fitch proof from its text alone. It shares no code with the product: it has its own parser and its own rules.

const CONNECTIVES = ['↔', '→', '−', '∨', '∧'];

/** Formulas and terms are arrays, a head and then the parts. A bound symbol is the depth of its binder, from inside. */
export function parse(text: string) {
  const tokens = text.match(/[\p{L}\d_']+|\S/gu);
  const bound = [];
  const take = (expected?: string) => {
    if (expected && tokens[0] !== expected) throw new Error(`expected ${expected} in ${text}`);
    return tokens.shift();
  };
  function application() {
    const name = take();
    const index = bound.indexOf(name);
    const node = ['@', index < 0 ? name : index];
    if (tokens[0] !== '(') return node;
    do node.push(take() && application());
    while (tokens[0] === ',');
    take(')');
    return node;
  }
  function quantified(sign: string) {
    const name = take();
    bound.unshift(name);
    const body = tokens[0] === '.' ? take() && binary(0) : quantified(sign);
    bound.shift();
    return [/^\p{Lu}/u.test(name) ? `${sign}2` : sign, body];
  }
  function unary() {
    if ('∀∃'.includes(tokens[0])) return quantified(take());
    if ('⊤⊥'.includes(tokens[0])) return [take()];
    if (tokens[0] === '¬') return [take(), unary()];
    if (tokens[0] !== '(') {
      const left = application();
      return tokens[0] === '=' ? [take(), left, application()] : left;
    }
    const inside = take() && binary(0);
    take(')');
    return inside;
  }
  function binary(level: number) {
    const sign = CONNECTIVES[level];
    if (!sign) return unary();
    let left = binary(level + 1);
    while (tokens[0] === sign) left = [take(), left, binary(sign === '−' ? level + 1 : level)];
    return left;
  }
  const formula = binary(0);
  if (tokens.length > 0) throw new Error(`cannot read ${text}`);
  return formula;
}

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const isBinder = ([head]) => /^[∀∃]/.test(head);
const partsOf = (node) => node.slice(node[0] === '@' ? 2 : 1);
const mentions = (node, name: string) =>
  (node[0] === '@' && node[1] === name) || partsOf(node).some((part) => mentions(part, name));

/** Rebuilds each application, from the inside. `depth` counts the binders above it. */
function mapped(node, change, depth = 0) {
  const parts = partsOf(node).map((part) => mapped(part, change, depth + (isBinder(node) ? 1 : 0)));
  return node[0] === '@' ? change(node[1], parts, depth) : [node[0], ...parts];
}

const opened = ([, body], name: string) =>
  mapped(body, (head, args, depth) => ['@', head === depth ? name : head, ...args]);
const isClosed = (node) => {
  let closed = true;
  mapped(node, (head, _, depth) => (closed &&= typeof head === 'string' || head < depth));
  return closed;
};

/** Whether `formula` is the body of the quantifier with one thing for its variable. A predicate must have no arguments. */
function isInstance([, body], formula): boolean {
  let value;
  const matches = (pattern, node, depth: number): boolean => {
    if (pattern[0] === '@' && pattern[1] === depth) return isClosed(node) && same((value ??= node), node);
    const [parts, others] = [partsOf(pattern), partsOf(node)];
    if (pattern[0] !== node[0] || (node[0] === '@' && pattern[1] !== node[1]) || parts.length !== others.length)
      return false;
    return parts.every((part, at) => matches(part, others[at], depth + (isBinder(pattern) ? 1 : 0)));
  };
  return matches(body, formula, 0);
}

function differsBy([, left, right], a, b): boolean {
  if ((same(a, left) && same(b, right)) || (same(a, right) && same(b, left))) return true;
  if (a[0] !== b[0] || a.length !== b.length || (a[0] === '@' && a[1] !== b[1])) return false;
  return partsOf(a).every((part, at) => differsBy(['=', left, right], part, partsOf(b)[at]));
}

function unfolded(node) {
  if (node[0] === '@') return node;
  const [a, b] = partsOf(node).map(unfolded);
  if (node[0] === '¬') return ['→', a, ['⊥']];
  return node[0] === '↔' ? ['∧', ['→', a, b], ['→', b, a]] : [node[0], ...partsOf(node).map(unfolded)];
}

const BOTTOM = ['⊥'];
const proves = (box, from, to) => !box.variable && same(box.from, from) && same(box.to, to);

/** For each rule, whether it cites lines (l) or subproofs (s), and whether it gives the formula f from them. */
const RULES = {
  R: ['l', (f, a) => same(f, a)],
  Def: ['l', (f, a) => same(unfolded(f), unfolded(a))],
  '⊤I': ['', (f) => f[0] === '⊤'],
  '⊥E': ['l', (_, a) => same(a, BOTTOM)],
  '∧I': ['ll', (f, a, b) => same(f, ['∧', a, b])],
  '∧E': ['l', (f, a) => a[0] === '∧' && (same(f, a[1]) || same(f, a[2]))],
  '∨I': ['l', (f, a) => f[0] === '∨' && (same(a, f[1]) || same(a, f[2]))],
  '∨E': ['lss', (f, a, s, t) => a[0] === '∨' && proves(s, a[1], f) && proves(t, a[2], f)],
  '→I': ['s', (f, s) => f[0] === '→' && proves(s, f[1], f[2])],
  '→E': ['ll', (f, a, b) => same(a, ['→', b, f])],
  '↔I': ['ll', (f, a, b) => f[0] === '↔' && same(a, ['→', f[1], f[2]]) && same(b, ['→', f[2], f[1]])],
  '↔E': ['l', (f, a) => f[0] === '→' && (same(a, ['↔', f[1], f[2]]) || same(a, ['↔', f[2], f[1]]))],
  '¬I': ['s', (f, s) => f[0] === '¬' && proves(s, f[1], BOTTOM)],
  '¬E': ['ll', (f, a, b) => same(f, BOTTOM) && same(a, ['¬', b])],
  RAA: ['s', (f, s) => proves(s, ['¬', f], BOTTOM)],
  '−I': ['ll', (f, a, b) => f[0] === '−' && same(a, f[1]) && same(b, ['¬', f[2]])],
  '−E': ['ls', (_, a, s) => a[0] === '−' && proves(s, a[1], a[2])],
  '=I': ['', (f) => f[0] === '=' && same(f[1], f[2])],
  '=E': ['ll', (f, a, b) => a[0] === '=' && differsBy(a, b, f)],
  '∀E': ['l', (f, a) => a[0][0] === '∀' && isInstance(a, f)],
  '∃I': ['l', (f, a) => f[0][0] === '∃' && isInstance(f, a)],
  '∀I': [
    's',
    (f, s) => f[0][0] === '∀' && s.variable && !s.from && !mentions(f, s.variable) && same(opened(f, s.variable), s.to),
  ],
  '∃E': [
    'ls',
    (f, a, s) =>
      a[0][0] === '∃' && s.variable && !mentions(f, s.variable) && same(opened(a, s.variable), s.from) && same(f, s.to),
  ],
};

/** Throws at the first line that does not follow. Gives the premises, the conclusion and the rules that were used. */
export function checkFitch(text: string) {
  const rows = text.split('\n').filter((row) => /^ *\d/.test(row));
  /** The subproofs that are open, outermost first, each with what may be cited in it. */
  const scopes: { first?: number; variable?: string; from?; last?: number; to?; known: Map<string, unknown> }[] = [
    { known: new Map() },
  ];
  const [premises, rules] = [[], new Set<string>()];
  rows.forEach((row, at) => {
    const need = (holds: unknown, why: string) => {
      if (!holds) throw new Error(`line ${at + 1}: ${why}\n${text}`);
    };
    const [, number, bars, variable, source, rule, cited = ''] =
      /^ *(\d+) ((?:│ )+)(?:\[(\S+)\] ?)?(.*?) {2,}(\S+)(?: ([-\d, ]+))?$/.exec(row);
    const [depth, formula] = [bars.length / 2, source ? parse(source) : undefined];
    const opens = rule === 'assumption' || rule === 'arbitrary';
    need(+number === at + 1, 'it is misnumbered');
    while (scopes.length > depth - (opens ? 1 : 0)) {
      const box = scopes.pop();
      if (box.last === at) scopes.at(-1).known.set(`${box.first}-${box.last}`, box);
    }
    const inScope = scopes.flatMap(({ known }) => [...known]);
    if (opens) {
      const isNew = (known) => !Array.isArray(known) || !mentions(known, variable);
      need(
        !variable || (inScope.every(([, known]) => isNew(known)) && scopes.every((box) => box.variable !== variable)),
        `${variable} is not new`,
      );
      scopes.push({ first: at + 1, variable, from: formula, known: new Map() });
    } else if (rule === 'premise') need(depth === 1 && premises.push(formula) === at + 1, 'premises come first');
    else {
      const citations = cited ? cited.split(', ') : [];
      const given = citations.map((citation) => new Map(inScope).get(citation));
      need(given.every(Boolean), 'it cites what is out of scope');
      need(
        citations.map((citation) => (citation.includes('-') ? 's' : 'l')).join('') === RULES[rule]?.[0],
        'it cites the wrong things',
      );
      need(RULES[rule][1](formula, ...given), `it does not follow by ${rule}`);
      rules.add(rule);
    }
    need(scopes.length === depth && (opens || !variable), 'its bars are wrong');
    Object.assign(scopes.at(-1), { last: at + 1, to: formula });
    if (formula) scopes.at(-1).known.set(number, formula);
  });
  if (scopes.length > 1) throw new Error(`an assumption is never discharged\n${text}`);
  return { premises, conclusion: scopes[0].to, rules };
}

export const RULE_NAMES = Object.keys(RULES);
