# The terms of λμ and λ̄μμ̃, with or without annotations.
#
# A term is a flat list of items that ends in an atom. An opener, such as `\x.` or `let x = t in`, takes all that
# follows it. src/syntax/precedence.ts gives the list its structure.
@include "formula.ne"

Term -> Items Atom                              {% ([before, last]) => build.term(before, last) %}
# A keyword that stands alone is a name: `apply cases`, or `(cases) f g`.
  | %termKeyword                                {% ([{ text, at }]) => ({ kind: 'variable', name: text, at }) %}

Items -> null                                   {% () => null %}
  | Items (Atom | Opener | Constructor)         {% ([list, [item]]) => build.append([list, item]) %}
  | Items Atom Push                             {% ([list, atom, push]) => build.append([build.append([list, atom]), push]) %}

Push -> "::"                                    {% ([{ at }]) => ({ kind: '::', at }) %}
Constructor -> ("inl" | "inr" | "abort")        {% ([[{ text, at }]]) => ({ kind: 'constructor', name: text, at }) %}

Opener -> "\\" Parameters "."                   {% ([{ at }, parameters]) => build.opener({ kind: 'lambda', parameters, at }) %}
  | "mu" Parameter ".":?                        {% ([{ at }, parameter]) => build.opener({ kind: 'mu', parameter, at }) %}
  | "[" Symbol "]"                              {% ([{ at }, target]) => build.opener({ kind: 'named', target, at }) %}
  | "catch" Parameter ".":?                     {% ([{ at }, parameter]) => build.opener({ kind: 'catch', parameter, at }) %}
  | "throw" Symbol                              {% ([{ at }, target]) => build.opener({ kind: 'throw', target, at }) %}
  | "let" Bindings "in"                         {% ([{ at }, bindings]) => build.opener({ kind: 'let', bindings, at }) %}
  | "match" Term "with" Pattern "=>"            {% ([{ at }, subject, , pattern]) => build.opener({ kind: 'match', subject, pattern, at }) %}
  | "cases" Term "of" "|":? "inl" %word "=>" Term "|" "inr" %word "=>"
      {% ([{ at }, subject, , , , leftName, , left, , , rightName]) => build.opener({ kind: 'cases', subject, leftName, left, rightName, at }) %}
  | "resume" Term "with" %word "=>"             {% ([{ at }, subject, , name]) => build.opener({ kind: 'resume', subject, name, at }) %}
  | "try" Term "with" %word "=>"                {% ([{ at }, subject, , name]) => build.opener({ kind: 'try', subject, name, at }) %}
  | "forall" Symbols "."                        {% ([{ at }, names]) => build.opener({ kind: 'generalize', names, at }) %}
  | "mu" "[" %word "," %word "]" "."            {% ([{ at }, , first, , second]) => build.opener({ kind: 'muEither', first, second, at }) %}
  | "mu~" Parameter ".":?                       {% ([{ at }, parameter]) => build.opener({ kind: 'mutilde', parameter, at }) %}
  | "mu~" Pattern "."                           {% ([{ at }, pattern]) => build.opener({ kind: 'mutildeMatch', pattern, at }) %}
  | "mu~" "pack" "(" %word "," %word ")" "."    {% ([{ at }, , , first, , second]) => build.opener({ kind: 'mutildePack', first, second, at }) %}

Parameters -> Parameter                         {% build.single %}
  | Parameters Parameter                        {% build.append %}
Parameter -> %word                              {% ([name]) => ({ name }) %}
  | "(" %word ":" Expression ")"                {% ([, name, , type]) => ({ name, type }) %}

Bindings -> Binding                             {% build.single %}
  | Bindings ";" Binding                        {% ([list, , last]) => build.append([list, last]) %}
Binding -> %word "=" Term                       {% ([name, , value]) => ({ name, value }) %}

Pattern -> "(" %word "," %word ")"              {% ([, first, , second]) => ({ first, second, bindsSymbol: false }) %}
  | "(" "{" Symbol "}" "," %word ")"            {% ([, , first, , , second]) => ({ first, second, bindsSymbol: true }) %}

Atom -> Simple                                  {% id %}
  | "(" Term "," Tuple ")"                      {% ([{ at }, left, , right]) => ({ kind: 'pair', left, right, at }) %}
  | "{" Argument "}"                            {% ([{ at, end }, argument]) => ({ kind: 'argument', argument, isBare: at === end, at }) %}
  | "<" Term "|" Term ">"                       {% ([{ at }, value, , context]) => ({ kind: 'cut', value, context, at }) %}
  | "[" Term "," Term "]"                       {% ([{ at }, left, , right]) => ({ kind: 'either', left, right, at }) %}
  | "raise" %word                               {% ([{ at }, name]) => ({ kind: 'raise', name, at }) %}
  | ("pack" | "pack-context") "(" Term "," Term ("," Handler):? ")"
      {% ([[{ at }], , value, , target, rest]) => ({ kind: 'pack', value, target, handler: rest?.[1], at }) %}
  | "pack-context" Simple Variable ("(" Handler ")"):?
      {% ([{ at }, value, target, rest]) => ({ kind: 'pack', value, target, handler: rest?.[1], at }) %}

Simple -> Variable                              {% id %}
  | %number                                     {% ([{ text, at }]) => ({ kind: 'numeral', digits: text, at }) %}
  # A de Bruijn or λσ-term keeps its quotes, and is looked up as a name is.
  | %string                                     {% ([{ text, at }]) => ({ kind: 'variable', name: `"${text}"`, at }) %}
  | "(" ")"                                     {% ([{ at }]) => ({ kind: 'unit', at }) %}
  | "{" "}"                                     {% ([{ at }]) => ({ kind: 'variable', name: '{}', at }) %}
  | "(" Term ")"                                {% ([, inner]) => (inner.kind === 'variable' ? { ...inner, isBracketed: true } : inner) %}
  | "(" Term ":" Expression ")"                 {% ([{ at }, term, , type]) => ({ kind: 'ascription', term, type, at }) %}

Variable -> %word                               {% ([{ text, at }]) => ({ kind: 'variable', name: text, at }) %}
Tuple -> Term                                   {% id %}
  | Term "," Tuple                              {% ([left, , right]) => ({ kind: 'pair', left, right, at: left.at }) %}
Handler -> %word "=>" Term                      {% ([name, , body]) => ({ name, body }) %}
