# Formulas, individuals and sequents. Tokens carry their ASCII spelling, whichever way they were typed.
#
# An expression is a flat, left-recursive list of operands and operators: right recursion is quadratic in an Earley
# parser. src/syntax/precedence.ts gives the list its structure, and resolution tells formulas from individuals.

Expression -> Operators Operand                 {% ([before, last]) => build.expression(before, last) %}

Operators -> null                               {% () => null %}
  | Operators Prefix                            {% build.append %}
  | Operators Operand Infix                     {% ([list, operand, infix]) => build.append([build.append([list, operand]), infix]) %}

Prefix -> "~"                                   {% ([{ at }]) => ({ kind: 'prefix', at }) %}
  | ("forall" | "exists") Symbols ("." | ",")   {% ([[{ text, at }], names]) => ({ kind: 'quantifier', quantifier: text, names, at }) %}

Infix -> ("<->" | "->" | "-" | "\\/" | "/\\" | "=" | "+" | "*")
                                                {% ([[{ text, at }]]) => ({ kind: 'infix', operator: text, at }) %}

Operand -> Symbol                               {% ([{ text, at }]) => ({ kind: 'symbol', name: text, args: null, at }) %}
  | Symbol "(" Expressions ")"                  {% ([{ text, at }, , args]) => ({ kind: 'symbol', name: text, args, at }) %}
  | %number                                     {% ([{ text, at }]) => ({ kind: 'number', digits: text, at }) %}
  | "(" Expression ")"                          {% ([, inner]) => inner %}

Expressions -> Expression                       {% build.single %}
  | Expressions "," Expression                  {% ([list, , last]) => build.append([list, last]) %}

# The keywords of terms are ordinary names in a formula.
Symbol -> %word                                 {% id %}
  | %termKeyword                                {% id %}
Symbols -> Symbol                               {% build.single %}
  | Symbols Symbol                              {% build.append %}

# What a quantifier is instantiated with: an individual, a formula, or a predicate \x y. F
Argument -> Expression                          {% ([body]) => ({ parameters: null, body, at: body.at }) %}
  | "\\" Symbols "." Expression                 {% ([{ at }, parameters, , body]) => ({ parameters, body, at }) %}

Sequent -> Expression                           {% ([formula]) => ({ left: null, right: build.single([{ formula }]) }) %}
  | Entries:? "|-" Entries:?                    {% ([left, , right]) => ({ left, right }) %}

Entries -> Entry                                {% build.single %}
  | Entries "," Entry                           {% ([list, , last]) => build.append([list, last]) %}
Entry -> Expression                             {% ([formula]) => ({ formula }) %}
  | Symbol ":" Expression                       {% ([label, , formula]) => ({ label, formula }) %}
