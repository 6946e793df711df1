import { heredoc, testCode } from './table';

testCode('SC1001', { valid: ['\\curl a', 'echo \\$A \\\\d "\\d" a\\ b \\.'], invalid: [['grep a\\d b', '\\d']] });
testCode('SC1007', {
  valid: ['IFS= read -r a', 'a=; b', 'a= && b'],
  serious: ['name= app'],
  minor: ['GOFLAGS= go build'],
});
testCode('SC1010', { valid: ['echo "done"'], invalid: [['for a in b c; do ls done', 'done']], minor: ['echo done'] });
testCode('SC1018', { valid: ['echo "a\u00a0b"'], invalid: [['ls\u00a0-l a\u200b', ['\u00a0', '\u200b'], 'ls -l a']] });
testCode('SC1035', {
  valid: ['! [ -f a ]', 'RUN ["a", b]'],
  invalid: [
    ['["$A" = b ]', '["$A"'],
    ['if ![ -f a ]; then b; fi', '!['],
    ['[ !-f a ]', '!-f'],
  ],
});
testCode('SC1045', {
  valid: ['a & b', 'case a in b) c & ;; esac'],
  invalid: [['for a in b c; do d & ; done', ';', 'for a in b c; do d &  done']],
});
testCode('SC1065', { valid: ['f() { a; }', 'echo (a)'], invalid: [['a; f(b, c) { d; }', 'f(b, c)']] });
testCode('SC1066', { valid: ['echo $A=b', '$A/b=c'], invalid: [['${A}=b', '${A}']] });
testCode('SC1068', { valid: ['echo = a', 'a =b'], invalid: [['a += b', '+=']] });
testCode('SC2283', { valid: ['echo =====', '[ a = b ]'], invalid: [['a = b', '=']] });
testCode('SC1072', {
  valid: ['[ -f a ] > b', 'RUN [ "a", "b"'],
  invalid: [
    ['a && \\\n  && b', '&'],
    ['echo "a', '"'],
    ['[ -f a]', '[ -f a]'],
  ],
});
testCode('SC1073', { valid: ['a; fi'], invalid: [['echo $(a', '$']] });
testCode('SC1075', {
  valid: ['if a; then b; else \\\n  if c; then d; fi; fi'],
  serious: ['if a; then b; else if c; then d; fi'],
  invalid: [['if a; then b; else if c; then d; fi; fi', 'else if']],
});
testCode('SC1077', { valid: ['echo "it´s"'], invalid: [['echo ´id´', '´']] });
testCode('SC1078', { valid: [heredoc('echo "a', 'b" c')], invalid: [[heredoc('echo "a', 'echo "b"'), '"']] });
testCode('SC1081', { valid: ['echo IF'], invalid: [['if a; Then b; fi', 'Then', 'if a; then b; fi']] });
testCode('SC1083', {
  valid: ['find . -exec rm {} +', 'ls {a,b} "{c}" \\{d\\}', '{ a; }'],
  invalid: [['curl -w %{http_code} ${A}}', ['{', '}']]],
});
testCode('SC1086', { invalid: [['for $a in b c; do :; done', '$a', 'for a in b c; do :; done']] });
testCode('SC1087', { valid: ['echo "${a}[1]" "$1[1]"'], serious: ['echo "$a[1]"'], minor: ['grep "$a[[:space:]]"'] });
testCode('SC1097', { valid: ['pip install a==1', 'a="=b"'], invalid: [['a==1', '==']] });
testCode('SC1099', { valid: ['echo do#a'], invalid: [[heredoc('if a; then# b', 'c', 'fi'), 'then#']] });

testCode('SC2283', { valid: ['chmod =640 a', 'emerge =dev-lang/go-1.22', 'say() { echo "$1"; }; say =done='] });
