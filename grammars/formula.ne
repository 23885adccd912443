# Formulas, individuals and sequents. Tokens carry their ASCII spelling, whichever way they were typed.
#
# An expression is a flat, left-recursive list of operands and operators: right recursion is quadratic in an Earley
# parser. src/syntax/precedence.ts gives the list its structure, and resolution tells formulas from individuals.

Expression -> Operators Operand                 {% ([before, last]) => build.expression(before, last) %}

Operators -> null                               {% () => null %}
  | Operators Prefix                            {% build.append %}
  | Operators ("forall" | "exists") Typed ("." | ",")
      {% ([list, [sign], groups]) => build.typed(list, sign, groups) %}
  | Operators Operand Infix                     {% ([list, operand, infix]) => build.append([build.append([list, operand]), infix]) %}

Prefix -> "~"                                   {% ([{ at }]) => ({ kind: 'prefix', at }) %}
  | ("forall" | "exists") Symbols Bound:? ("." | ",")
      {% ([[{ text, at }], names, bound]) => ({ kind: 'quantifier', quantifier: text, names, bound, at }) %}
# The reader marks a quantifier that has no dot.
  | %tight Symbol                               {% ([sign, name]) => build.tight(sign, name) %}
  | "(" %tight Symbol ")"                       {% ([, sign, name]) => build.tight(sign, name) %}

Typed -> "(" Symbols Bound ")"                  {% ([, names, bound]) => build.single([{ names, bound }]) %}
  | Typed "(" Symbols Bound ")"                 {% ([list, , names, bound]) => build.append([list, { names, bound }]) %}

Bound -> ":" Applied                            {% ([, type]) => type %}

Infix -> ("<->" | "->" | "-" | "\\/" | "/\\" | "=" | "!=" | "::" | Definable)
                                                {% ([[{ text, at }]]) => ({ kind: 'infix', operator: text, at }) %}
Definable -> ("<" | "<=" | "∈" | "⊆" | "++" | "+" | "*" | "^" | "∘")
                                                {% ([[sign]]) => sign %}
  | "o"                                         {% ([{ at }]) => ({ text: '∘', at }) %}

Operand -> Applied                              {% id %}
  | "(" Expression ")"                          {% ([, inner]) => inner %}
# A predicate beside an infix symbol, as in (\x. F) ⊆ X.
  | "(" "\\" Symbols "." Expression ")"         {% ([{ at }, , parameters, , body]) => ({ kind: 'abstraction', parameters, body, at }) %}
# A list, or a formula in square brackets.
  | "[" Expressions:? "]"                       {% ([{ at }, items]) => ({ kind: 'list', items, at }) %}

Applied -> Symbol                               {% ([{ text, at }]) => ({ kind: 'symbol', name: text, args: null, at }) %}
  | Symbol "(" Arguments ")"                    {% ([{ text, at }, , args]) => ({ kind: 'symbol', name: text, args, at }) %}
  | %number                                     {% ([{ text, at }]) => ({ kind: 'number', digits: text, at }) %}

Expressions -> Expression                       {% build.single %}
  | Expressions "," Expression                  {% ([list, , last]) => build.append([list, last]) %}

# The keywords of terms are ordinary names in a formula.
Symbol -> %word                                 {% id %}
  | %termKeyword                                {% id %}
Symbols -> Symbol                               {% build.single %}
  | Symbols Symbol                              {% build.append %}

# What a symbol is replaced by: an individual, a formula, or a predicate or a function \x y. E
Argument -> Expression                          {% ([body]) => ({ parameters: null, body, at: body.at }) %}
  | "\\" Symbols "." Expression                 {% ([{ at }, parameters, , body]) => ({ parameters, body, at }) %}

Arguments -> Argument                           {% build.single %}
  | Arguments "," Argument                      {% ([list, , last]) => build.append([list, last]) %}

Sequent -> Expression                           {% ([formula]) => ({ left: null, right: build.single([{ formula }]) }) %}
  | Entries:? "|-" Entries:?                    {% ([left, , right]) => ({ left, right }) %}

Entries -> Entry                                {% build.single %}
  | Entries "," Entry                           {% ([list, , last]) => build.append([list, last]) %}
Entry -> Expression                             {% ([formula]) => ({ formula }) %}
  | Symbol ":" Expression                       {% ([label, , formula]) => ({ label, formula }) %}
