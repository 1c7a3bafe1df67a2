// Recursive descent over this grammar, in which a modifier touches what it modifies:
//
//   group    = sequence {"," sequence} | sequence {"|" sequence}
//   sequence = {step | "."}
//   step     = part {".." part | "!" [count] | "@" [weight] | "_"}
//   part     = (operand | "~" | "-") {modifier}
//   operand  = word | "^" name | "[" group "]" | "<" layers ">" | "{" layers "}" ["%" sequence]
//   layers   = sequence {"," sequence}
//   modifier = ("*" | "/" | ":") operand | "?" [odds] | "'" operand {"'" operand}
//            | "(" sequence "," sequence ["," sequence] ")"
#include "base/characters.h"
#include "base/text.h"
#include "notation/parser_state.h"

// ---- Brackets and amounts ----

// Steps over an opening bracket; `depth--` goes with the closing one.
static void open_bracket(Parser *p) {
  work_descend(p->w);
  if (++p->depth > LIMIT_NOTATION_DEPTH)
    work_fail(p->w, "notation is nested past the limit of %d deep", LIMIT_NOTATION_DEPTH);
  p->source->at++;
}

static void close_bracket(Parser *p, char bracket, const char *what) {
  expect(p, bracket, what);
  p->depth--;
}

// A plain number that `is_allowed`, and is not negative.
static Frac parse_amount(Parser *p, bool (*is_allowed)(Work *w, Frac amount), const char *what) {
  size_t from = p->source->at, to = scan_word(p->source, from, READ_TIME);
  const Word *word = word_new(p->w, p->source->text + from, to - from);
  if (!word->is_time || frac_sign(word->time) < 0 || (is_allowed && !is_allowed(p->w, word->time)))
    work_fail(p->w, "expected %s, got '%s'", what, word->text);
  p->source->at = to;
  return word->time;
}

static bool is_odds(Work *w, Frac amount) {
  (void)w;
  return frac_le(amount, frac_int(1));
}

// ---- Modifiers ----

static Tree *parse_sequence(Parser *p, Reading reading);
static Tree *parse_operand(Parser *p, Reading reading, const char *what);

static Tree *parse_speed(Parser *p, Tree *step) {
  TreeKind kind = peek(p) == '*' ? TREE_FAST : TREE_SLOW;
  p->source->at++;
  skip_spaces(p);
  return pair(p, kind, step, parse_operand(p, READ_TIME, "a factor"));
}

static Tree *parse_odds(Parser *p, Tree *tree) {
  tree->draw = p->draws++;
  tree->odds = 0.5;
  p->source->at++;
  if (is_digit(peek(p)))
    tree->odds = frac_to_double(parse_amount(p, is_odds, "odds from 0 to 1"));
  return tree;
}

static Tree *parse_degrade(Parser *p, Tree *step) {
  return parse_odds(p, wrap(p, TREE_DEGRADE, step));
}

// Their order does not matter, so the latest goes first.
static void parse_degrade_copies(Parser *p, Tree *copies) {
  Tree *degrade = parse_odds(p, leaf(p, TREE_DEGRADE_COPIES, p->source->at));
  degrade->next = copies->child;
  copies->child = degrade;
  copies->height++;
}

static Tree *parse_euclid_argument(Parser *p, const char *what) {
  Tree *argument = parse_sequence(p, READ_INTEGER);
  if (!argument->child)
    source_fail_expecting(p->w, p->source, what);
  return argument;
}

static Tree *parse_euclid(Parser *p, Tree *step) {
  open_bracket(p);
  Tree *pulses = parse_euclid_argument(p, "a number of pulses");
  Tree *tree = pair(p, TREE_EUCLID, step, pulses);
  expect(p, ',', "',' and a number of steps");
  Tree *steps = adopt(p, tree, pulses, parse_euclid_argument(p, "a number of steps"));
  if (accept(p, ','))
    adopt(p, tree, steps, parse_euclid_argument(p, "a rotation"));
  close_bracket(p, ')', "')'");
  return tree;
}

static Tree *parse_chord(Parser *p, Tree *root) {
  p->source->at++;
  Tree *last = parse_operand(p, READ_WORD, "the name of a chord");
  Tree *tree = pair(p, TREE_CHORD, root, last);
  while (accept(p, '\''))
    last = adopt(p, tree, last, parse_operand(p, READ_WORD, "a chord modifier"));
  return tree;
}

static Tree *parse_index(Parser *p, Tree *names) {
  p->source->at++;
  return pair(p, TREE_INDEX, names, parse_operand(p, READ_WORD, "an index"));
}

// With `copies`, each `?` becomes a child of that, in place of modifying the step.
static Tree *parse_modifiers(Parser *p, Tree *step, Tree *copies) {
  for (;;) {
    switch (peek(p)) {
      case '*':
      case '/': step = parse_speed(p, step); break;
      case '?':
        if (copies)
          parse_degrade_copies(p, copies);
        else
          step = parse_degrade(p, step);
        break;
      case '(': step = parse_euclid(p, step); break;
      case ':': step = parse_index(p, step); break;
      case '\'': step = parse_chord(p, step); break;
      default: return step;
    }
  }
}

// ---- Steps ----

static Tree *parse_part(Parser *p, Reading reading) {
  size_t at = p->source->at;
  if (peek(p) == '\'') // a chord without a root has an empty word for one
    return parse_modifiers(p, leaf(p, TREE_WORD, at), NULL);
  if (peek(p) == '~' || (peek(p) == '-' && !is_at_word(p)))
    return parse_modifiers(p, leaf(p, TREE_REST, at + 1), NULL);
  return parse_modifiers(p, parse_operand(p, reading, "a step"), NULL);
}

static Frac less_one(Parser *p, Frac amount) {
  return frac_sub(p->w, amount, frac_int(1));
}

// Each mark adds one, or with a number n, n - 1: "a!3 !" has four copies.
static bool parse_size_mark(Parser *p, Size *size) {
  Work *w = p->w;
  Frac more = frac_int(1);
  if (accept(p, '!')) {
    if (is_digit(peek(p)))
      more = less_one(p, parse_amount(p, frac_is_whole, "a whole number of repeats"));
    *size =
        (Size){frac_add(w, size->copies, more), frac_add(w, size->weight, size->hold), frac_int(0)};
  } else if (accept(p, '@')) {
    if (is_at_word(p))
      more = less_one(p, parse_amount(p, NULL, "a weight of 0 or more"));
    size->weight = frac_add(w, size->weight, more);
  } else if (accept(p, '_')) {
    if (is_digit(peek(p)))
      more = less_one(p, parse_amount(p, NULL, "a weight"));
    size->hold = frac_add(w, size->hold, more);
  } else {
    return false;
  }
  return true;
}

static Tree *parse_step(Parser *p, Reading reading) {
  Tree *step = parse_part(p, reading);
  skip_spaces(p);
  if (is_at_range(p)) {
    p->source->at += 2;
    skip_spaces(p);
    step = pair(p, TREE_RANGE, step, parse_part(p, reading));
    skip_spaces(p);
  }

  Size size = {frac_int(1), frac_int(1), frac_int(0)};
  if (!parse_size_mark(p, &size))
    return step;
  Tree copies = {0};
  do {
    step = parse_modifiers(p, step, frac_eq(size.copies, frac_int(1)) ? NULL : &copies);
    skip_spaces(p);
  } while (parse_size_mark(p, &size));
  step->next = copies.child;
  step->height += copies.height; // each `?` will be a node above it
  step = wrap(p, TREE_SIZED, step);
  step->size = work_copy(p->w, &size, sizeof size);
  return step;
}

// ---- Sequences ----

// Whether a sequence goes on. A rate is a sequence, as in Tidal, but has no bracket to end it, so
// it lasts as long as the steps could be rates.
static bool goes_on(Parser *p, bool is_rate) {
  return is_rate ? scan_finds_rate(p->w, p->source, p->source->at) : is_at_part(p);
}

static Tree *parse_foot(Parser *p, Reading reading, bool is_rate) {
  skip_spaces(p);
  Tree *foot = leaf(p, TREE_SEQUENCE, p->source->at), *last = NULL;
  while (goes_on(p, is_rate && last))
    last = adopt(p, foot, last, parse_step(p, reading));
  return foot;
}

// Other languages read ".8" as a number.
static void warn_of_bare_point(Parser *p) {
  enum { MAX_DIGITS = 20 };
  const char *digits = p->source->text + p->source->at + 1;
  int count = (int)strspn(digits, "0123456789");
  if (count > 0 && count <= MAX_DIGITS && !character_is_letter(character_at(digits + count).code))
    work_warn(p->w, "in notation '.%.*s' starts a new group with %.*s; the number is 0.%.*s", count,
              digits, count, digits, count, digits);
}

static bool accept_foot_mark(Parser *p, bool is_rate) {
  if (peek(p) != '.' || is_at_range(p))
    return false;
  if (is_rate && !scan_finds_rate(p->w, p->source, scan_spaces(p->source, p->source->at + 1)))
    return false;
  warn_of_bare_point(p);
  return accept(p, '.');
}

static Tree *parse_feet(Parser *p, Reading reading, bool is_rate) {
  Tree *first = parse_foot(p, reading, is_rate), *last = first, *feet = NULL;
  while (accept_foot_mark(p, is_rate)) {
    Tree *foot = parse_foot(p, reading, is_rate);
    if (!foot->child && peek(p) != '.')
      break; // a mark at the very end starts no foot
    if (!feet)
      feet = wrap(p, TREE_SEQUENCE, first);
    last = adopt(p, feet, last, foot);
  }
  return feet ? feet : first;
}

// As in Tidal, a `?` that stands apart at the end is about the whole sequence.
static Tree *parse_sequence(Parser *p, Reading reading) {
  Tree *sequence = parse_feet(p, reading, false);
  if (sequence->child && peek(p) == '?') {
    sequence = parse_degrade(p, sequence);
    skip_spaces(p);
  }
  return sequence;
}

// ---- Groups ----

static Tree *parse_list(Parser *p, Reading reading, TreeKind kind, Tree *first) {
  Tree *list = wrap(p, kind, first), *last = first;
  while (accept(p, kind == TREE_CHOICE ? '|' : ','))
    last = adopt(p, list, last, parse_sequence(p, reading));
  if (kind == TREE_CHOICE)
    list->draw = p->draws++;
  if (peek(p) == ',' || peek(p) == '|')
    work_fail(p->w, "a choice with '|' needs square brackets of its own here");
  return list;
}

// As in Tidal, a `*` or `/` that stands apart at the end is about the whole group.
static Tree *parse_group(Parser *p, Reading reading) {
  Tree *group = parse_sequence(p, reading);
  if (peek(p) == ',' || peek(p) == '|')
    group = parse_list(p, reading, peek(p) == ',' ? TREE_STACK : TREE_CHOICE, group);
  if (group->child && (peek(p) == '*' || peek(p) == '/')) {
    group = parse_speed(p, group);
    skip_spaces(p);
    if (is_at_part(p))
      work_fail(p->w, "a '*' or '/' that stands apart from its step must come last");
  }
  return group;
}

static Tree *parse_rate(Parser *p, Tree *polymeter) {
  skip_spaces(p);
  if (!is_at_operand(p))
    source_fail_expecting(p->w, p->source, "a number of steps");
  return pair(p, TREE_RATE, polymeter, parse_feet(p, READ_TIME, true));
}

static Tree *parse_bracketed(Parser *p, Reading reading) {
  char bracket = peek(p);
  uint32_t from = (uint32_t)p->source->at;
  RESERVE_STACK_FOR_LEVEL(3);
  open_bracket(p);
  Tree *tree;
  if (bracket == '[') {
    tree = parse_group(p, reading);
    close_bracket(p, ']', "a step or ']'");
  } else if (bracket == '<') {
    tree = parse_list(p, reading, TREE_ALTERNATION, parse_sequence(p, reading));
    close_bracket(p, '>', "a step or '>'");
  } else {
    tree = parse_list(p, reading, TREE_POLYMETER, parse_sequence(p, reading));
    close_bracket(p, '}', "a step or '}'");
    if (accept(p, '%'))
      tree = parse_rate(p, tree);
  }
  tree->from = from;
  tree->to = (uint32_t)p->source->at;
  return tree;
}

static Tree *parse_control_value(Parser *p) {
  size_t name = p->source->at + 1, end = scan_word(p->source, name, READ_WORD);
  if (end > name)
    return leaf(p, TREE_VALUE, end);
  p->source->at = name;
  source_fail_expecting(p->w, p->source, "the name of a control value");
}

static Tree *parse_operand(Parser *p, Reading reading, const char *what) {
  if (peek(p) == '^')
    return parse_control_value(p);
  size_t end = scan_word(p->source, p->source->at, reading);
  if (end > p->source->at)
    return leaf(p, TREE_WORD, end);
  if (!is_at_operand(p) || is_at_word(p))
    source_fail_expecting(p->w, p->source, what);
  return parse_bracketed(p, reading);
}

const Tree *tree_parse(Work *w, Source *source, Reading reading) {
  Parser parser = {.w = w, .source = source, .has_symbols = reading == READ_CHORD};
  const Tree *tree = parse_group(&parser, reading);
  if (source->at < source->length)
    source_fail_expecting(w, source, "a step");
  return tree;
}
