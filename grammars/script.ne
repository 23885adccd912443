# One sentence of a script: a command, or tactics joined by tacticals.
#
# The names of commands and tactics are not reserved. The reader looks up the word at the head of a call and gives
# it the token type of its argument shape. It marks `by`, `to`, `on`, `limit` and flags in the same way, and only
# where that call takes them.
@include "term.ne"

Sentence -> Unit                                {% id %}
  | Sentence ";" Unit                           {% ([first, , next]) => ({ kind: 'then', first, next }) %}

Unit -> Call Clauses                            {% ([call, clauses]) => build.call(call, clauses) %}
  | %tactical Unit                              {% ([head, body]) => ({ kind: 'tactical', head, body }) %}
  | "(" Sentence ")"                            {% ([, inner]) => inner %}

Call -> %wordsHead Words:?                      {% ([head, words]) => ({ head, words }) %}
  | %termHead Directed                          {% ([head, { term, reversed }]) => ({ head, term, reversed }) %}
  | %termsHead DirectedTerms                    {% ([head, parts]) => build.several(head, parts) %}
  | %argumentHead Arguments                     {% ([head, parts]) => build.several(head, parts, 'argument') %}
  | %bindingHead Name ":" Expression Value:?    {% ([head, words, , formula, term]) => ({ head, words, formula, term: term ?? undefined }) %}
  | %bindingHead Name Value                     {% ([head, words, term]) => ({ head, words, term }) %}
  | %valueHead Expression Instances:?           {% ([head, formula, instances]) => ({ head, formula, instances }) %}
  | %dataHead Applied ":=" "|":? Constructors   {% ([head, formula, , , cases]) => ({ head, formula, cases }) %}
  | %functionHead Expression ":" Applied ":=" Expressions
      {% ([head, formula, , result, , cases]) => ({ head, formula, result, cases }) %}
  | %labelledHead Name ":" Expression           {% ([head, words, , formula]) => ({ head, words, formula }) %}
  | %theoremHead Name System:? Rules:? ":" Statement
      {% ([head, words, system, rules, , sequent]) => ({ head, words, system, rules: build.rules(rules), sequent }) %}
  | %sequentHead System:? Sequent               {% ([head, system, sequent]) => ({ head, system, sequent }) %}
  | %definitionHead Signature ":=" Expression   {% ([head, words, , formula]) => ({ head, words, formula }) %}
  | %abbreviationHead Name ":=" Term            {% ([head, words, , term]) => ({ head, words, term }) %}

# In LC, `;` puts a formula in the stoup.
Statement -> Sequent                            {% id %}
  | Entries:? "|-" Entries:? ";" Expression:?   {% ([left, , right, , stoup]) => ({ left, right, stoup }) %}

Name -> Symbol                                  {% build.single %}
System -> "in" %word                            {% ([, name]) => name %}

Value -> ":=" Term                              {% ([, term]) => term %}

Directed -> "<-":? Term                         {% ([arrow, term]) => ({ term, reversed: arrow !== null }) %}
DirectedTerms -> Directed                       {% build.single %}
  | DirectedTerms "," Directed                  {% ([list, , last]) => build.append([list, last]) %}

Instances -> "{" Argument "}"                   {% ([, argument]) => build.single([argument]) %}
  | Instances "{" Argument "}"                  {% ([list, , last]) => build.append([list, last]) %}

Constructors -> Applied                         {% build.single %}
  | Constructors "|" Applied                    {% ([list, , last]) => build.append([list, last]) %}

Rules -> "(" RuleList ")"                       {% ([, rules]) => rules %}
RuleList -> Rule                                {% build.single %}
  | RuleList "," Rule                           {% ([list, , last]) => build.append([list, last]) %}
Rule -> (Word | "with" | "exists")              {% ([word]) => build.single(word) %}
  | Rule (Word | "exists")                      {% ([list, [last]]) => build.append([list, last]) %}

Signature -> Name                               {% id %}
  | Symbol Definable Symbol                     {% ([left, sign, right]) => build.append([build.append([build.single([sign]), left]), right]) %}
  | Declared ")"                                {% id %}
Declared -> Name "(" Symbol                     {% ([list, , last]) => build.append([list, last]) %}
  | Declared "," Symbol                         {% ([list, , last]) => build.append([list, last]) %}

Word -> Symbol                                  {% id %}
  | %number                                     {% id %}
  | %string                                     {% id %}
Words -> (Word | Parts | Definable)                         {% ([word]) => build.single(word) %}
  | Words (Word | Parts | Definable)                        {% ([list, [last]]) => build.append([list, last]) %}

# A pattern: `(a, b)` for ∧ and ∃, and `(a | b)` for ∨.
Parts -> "(" Both ")"                           {% ([{ at }, parts]) => build.pattern('and', parts, at) %}
  | "(" Either ")"                              {% ([{ at }, parts]) => build.pattern('or', parts, at) %}
Part -> Symbol                                  {% id %}
  | Parts                                       {% id %}
Both -> Part "," Part                           {% ([first, , last]) => build.append([build.single([first]), last]) %}
  | Both "," Part                               {% ([list, , last]) => build.append([list, last]) %}
Either -> Part "|" Part                         {% ([first, , last]) => build.append([build.single([first]), last]) %}
  | Either "|" Part                             {% ([list, , last]) => build.append([list, last]) %}
Names -> Part                                   {% build.single %}
  | Names Part                                  {% build.append %}

Clauses -> null                                 {% () => null %}
  | Clauses Clause                              {% build.append %}
Clause -> "as" Names                            {% ([keyword, words]) => ({ keyword, words }) %}
  | ("in" | %option) Word                       {% ([[keyword], word]) => ({ keyword, words: build.single([word]) }) %}
  | "with" Arguments                            {% ([keyword, args]) => ({ keyword, args }) %}
  | %flag                                       {% ([keyword]) => ({ keyword }) %}
