// Rhythms and names made from strings, letter by letter.
#include <limits.h>

#include "base/text.h"
#include "pattern/function.h"
#include "pattern/primitives.h"

// A step for each letter: `sounds` holds the pattern for `x`, and then those for 0 to 9.
enum { SOUNDS = 11 };

static const Node *spell_steps(Work *w, const Node *const sounds[SOUNDS], const Word *steps) {
  const Node **nodes = nodes_new(w, (int64_t)steps->length);
  for (size_t i = 0; i < steps->length; i++) {
    char c = steps->text[i];
    nodes[i] = c == 'x' ? sounds[0] : is_digit(c) ? sounds[c - '0' + 1] : pat_silence();
  }
  return pat_fastcat(w, nodes, steps->length);
}

static const Node *sseq(Work *w, const Arg *a) {
  const Node *sounds[SOUNDS] = {pat_pure(w, value_word(a[0].word))};
  for (int i = 1; i < SOUNDS; i++)
    sounds[i] = pat_pure(w, value_text(w, work_format(w, "%s:%d", a[0].word->text, i - 1)));
  return spell_steps(w, sounds, a[1].word);
}

static const Node *sseqs(Work *w, const Arg *a) {
  const Node **layers = nodes_new(w, (int64_t)a[0].list.count);
  for (size_t i = 0; i < a[0].list.count; i++)
    layers[i] = sseq(w, a[0].list.items[i].list.items);
  return pat_stack(w, layers, a[0].list.count);
}

static const Node *sseq_from_list(Work *w, const Arg *a) {
  size_t count = a[0].list.count;
  if (count == 0)
    return pat_silence();
  const Node *sounds[SOUNDS];
  for (size_t i = 1; i < SOUNDS; i++)
    sounds[i] = pat_pure(w, value_word(a[0].list.items[(i - 1) % count].word));
  sounds[0] = sounds[1];
  return spell_steps(w, sounds, a[1].word);
}

// ---- L-systems ----

typedef struct Text {
  const char *bytes;
  size_t length;
} Text;

// What each letter becomes. The first rule for a letter wins.
static const Text *parse_rules(Work *w, const char *rules) {
  Text *table = memset(WORK_ARRAY(w, Text, UCHAR_MAX + 1), 0, (UCHAR_MAX + 1) * sizeof(Text));
  for (const char *rule = rules; *rule;) {
    size_t length = strcspn(rule, ",");
    if (length < 2 || rule[1] != ':')
      work_fail(w, "expected rules such as 'a:b,b:ab', got '%s'", rules);
    if (!table[(unsigned char)*rule].bytes)
      table[(unsigned char)*rule] = (Text){rule + 2, length - 2};
    rule += length + (rule[length] == ',');
  }
  return table;
}

static Text replacement(const Text *table, const char *letter) {
  Text rule = table[(unsigned char)*letter];
  return rule.bytes ? rule : (Text){letter, 1};
}

static Text rewrite(Work *w, const Text *table, Text text) {
  size_t length = 0;
  for (size_t i = 0; i < text.length; i++)
    length += replacement(table, &text.bytes[i]).length;
  if (length > LIMIT_NOTATION_BYTES)
    work_fail(w, "the result is past the limit of %d letters", LIMIT_NOTATION_BYTES);
  char *bytes = WORK_ARRAY(w, char, length + 1), *next = bytes;
  for (size_t i = 0; i < text.length; i++) {
    Text piece = replacement(table, &text.bytes[i]);
    memcpy(next, piece.bytes, piece.length);
    next += piece.length;
  }
  *next = '\0';
  return (Text){bytes, length};
}

static Value lindenmayer(Work *w, const Arg *a) {
  const Text *table = parse_rules(w, a[1].word->text);
  Text text = {a[2].word->text, a[2].word->length};
  for (int64_t i = 0; i < a[0].integer; i++)
    text = rewrite(w, table, text);
  return value_text(w, text.bytes);
}

static Value lindenmayer_digits(Work *w, const Arg *a) {
  static const char digits[] = "0123456789abcdef";
  const Word *word = lindenmayer(w, a).word;
  List *numbers = list_new(w, word->length);
  for (size_t i = 0; i < word->length; i++) {
    const char *digit = strchr(digits, word->text[i]);
    if (!digit)
      work_fail(w, "expected digits, got '%c'", word->text[i]);
    numbers->items[i] = value_number((double)(digit - digits));
  }
  return value_list(numbers);
}

#define TEXT(n) FIXED(n, READ_WORD)
#define L_SYSTEM PARAMS(FIXED("generations", READ_INTEGER), TEXT("rules"), TEXT("start"))

static const Function functions[] = {
    {"sseq", PARAMS(TEXT("sound"), TEXT("steps")), sseq,
     .summary =
         "A step for each letter: `x` plays the sound, a digit plays that sample of it, and anything else rests.",
     .example = "s(sseq('sn', 'x..x..12'))"},
    {"sseqs", PARAMS(NAMED("lines", TEXT("steps"))), sseqs,
     .summary = "Stacks an `sseq` for each sound of a table, or each `{sound, steps}` pair.",
     .example = "s(sseqs{bd = 'x..x..x.', hh = '.x.x.x12'})"},
    {"sseq_", PARAMS(LIST("sounds", TEXT("sound")), TEXT("steps")), sseq_from_list,
     .summary = "Like `sseq`, where a digit picks from the sounds, from 0, and `x` is the first.",
     .example = "s(sseq_({'bd', 'sn'}, '0.1.001.'))"},
    {"lindenmayer", L_SYSTEM, .compute = lindenmayer,
     .summary =
         "The string that grows from `start` when rules such as `a:b,b:ab` replace its letters so many times.",
     .example = "s(sseq_({'bd', 'sn'}, lindenmayer(5, '0:1,1:0.1', '0')))"},
    {"lindenmayerI", L_SYSTEM, .compute = lindenmayer_digits,
     .summary = "Like `lindenmayer`, for digits, which it gives as a list of numbers.",
     .example = "note(listToPat(lindenmayerI(4, '0:1,1:02', '0'))):s'arpy'"},
};

const Family step_strings_family = FAMILY("Building", functions);
