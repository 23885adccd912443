# One entry of a TPTP problem, in the dialects FOF and CNF. A clause is read as a formula without quantifiers.
#
# As in formula.ne, lists recur on the left. src/syntax/tptp/resolve.ts checks that a chain of connectives needs no brackets.

Entry -> ("fof" | "cnf") "(" Name "," Role "," Formula Annotations ")" "."
                                                {% ([[dialect], , name, , role, , formula]) => ({ kind: 'formula', dialect, name, role, formula }) %}
  | "include" "(" %quoted Selection ")" "."     {% ([, , path, selection]) => ({ kind: 'include', path, selection }) %}

Name -> (%lower | %quoted | %number)            {% ([[name]]) => name %}
Role -> %lower ("-" General):?                  {% id %}

Selection -> null                               {% () => undefined %}
  | "," "*"                                     {% () => undefined %}
  | "," "[" "]"                                 {% () => null %}
  | "," "[" Names "]"                           {% ([, , names]) => names %}
Names -> Name                                   {% build.single %}
  | Names "," Name                              {% ([list, , last]) => build.append([list, last]) %}

Formula -> Unit                                 {% id %}
  | Unit Links                                  {% ([first, links]) => ({ kind: 'chain', first, links }) %}
Links -> Link                                   {% build.single %}
  | Links Link                                  {% build.append %}
Link -> %connective Unit                        {% ([connective, operand]) => ({ connective, operand }) %}

Unit -> Primary                                 {% id %}
  | Prefixes Primary                            {% ([prefixes, body]) => ({ kind: 'prefixed', prefixes, body }) %}
Prefixes -> Prefix                              {% build.single %}
  | Prefixes Prefix                             {% build.append %}
Prefix -> "~"                                   {% ([operator]) => ({ operator, variables: null }) %}
  | ("!" | "?") "[" Variables "]" ":"           {% ([[operator], , variables]) => ({ operator, variables }) %}
Variables -> %upper                             {% build.single %}
  | Variables "," %upper                        {% ([list, , last]) => build.append([list, last]) %}

Primary -> Term                                 {% ([term]) => ({ kind: 'atom', term }) %}
  | Term ("=" | "!=") Term                      {% ([left, [sign], right]) => ({ kind: 'equation', left, sign, right }) %}
  | "(" Formula ")"                             {% ([, inner]) => inner %}

Term -> (Functor | %upper | %number | %object)  {% ([[head]]) => ({ head, args: null }) %}
  | Functor "(" Terms ")"                       {% ([head, , args]) => ({ head, args }) %}
Functor -> (%lower | %quoted | %dollar)         {% ([[head]]) => head %}
Terms -> Term                                   {% build.single %}
  | Terms "," Term                              {% ([list, , last]) => build.append([list, last]) %}

# The source and other remarks say nothing about the problem. They are read as tokens in balanced brackets.
Annotations -> null                             {% () => null %}
  | Annotations "," General                     {% () => null %}
General -> Remark                               {% () => null %}
  | General Remark                              {% () => null %}
Remark -> (%lower | %upper | %quoted | %dollar | %number | %object | %connective | "~" | "!" | "?" | "=" | "!=" | ":" | "-")
  | "(" General Annotations ")"
  | "[" (General Annotations):? "]"
