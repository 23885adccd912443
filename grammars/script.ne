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
  | %termHead "<-":? Term                       {% ([head, arrow, term]) => ({ head, term, reversed: arrow !== null }) %}
  | %argumentHead Argument                      {% ([head, argument]) => ({ head, argument }) %}
  | %labelledHead Name ":" Expression           {% ([head, words, , formula]) => ({ head, words, formula }) %}
  | %theoremHead Name System:? ":" Sequent      {% ([head, words, system, , sequent]) => ({ head, words, system, sequent }) %}
  | %sequentHead System:? Sequent               {% ([head, system, sequent]) => ({ head, system, sequent }) %}
  | %definitionHead Signature ":=" Expression   {% ([head, words, , formula]) => ({ head, words, formula }) %}
  | %abbreviationHead Name ":=" Term            {% ([head, words, , term]) => ({ head, words, term }) %}

Name -> Symbol                                  {% build.single %}
System -> "in" %word                            {% ([, name]) => name %}

Signature -> Name                               {% id %}
  | Declared ")"                                {% id %}
Declared -> Name "(" Symbol                     {% ([list, , last]) => build.append([list, last]) %}
  | Declared "," Symbol                         {% ([list, , last]) => build.append([list, last]) %}

Word -> Symbol                                  {% id %}
  | %number                                     {% id %}
  | %string                                     {% id %}
Words -> Word                                   {% build.single %}
  | Words Word                                  {% build.append %}

Clauses -> null                                 {% () => null %}
  | Clauses Clause                              {% build.append %}
Clause -> "as" Symbols                          {% ([keyword, words]) => ({ keyword, words }) %}
  | ("in" | %option) Word                       {% ([[keyword], word]) => ({ keyword, words: build.single([word]) }) %}
  | "with" Arguments                            {% ([keyword, args]) => ({ keyword, args }) %}
  | %flag                                       {% ([keyword]) => ({ keyword }) %}

Arguments -> Argument                           {% build.single %}
  | Arguments "," Argument                      {% ([list, , last]) => build.append([list, last]) %}
