#include "library/operators.h"

#include <math.h>

#include "controls/keys.h"
#include "library/live_state/counter_values.h"
#include "library/support/each_note.h"
#include "pattern/function.h"

static bool is_numeric(Value value) {
  return value.type == VALUE_NUMBER || value_is_counter_ref(value);
}

static Value calculate_numeric(Work *w, Operator op, Value left, Value right) {
  if (left.type == VALUE_NUMBER && right.type == VALUE_NUMBER)
    return value_finite(operator_calculate(op, left.number, right.number));
  return counter_ref_operate(w, op, left, right);
}

// A control that only the right side has. As in Tidal, subtracting is adding the negative, and
// dividing is multiplying by the reciprocal.
static inline Value calculate_alone(Work *w, Operator op, Value right) {
  if ((op != OP_SUB && op != OP_DIV) || !is_numeric(right))
    return right;
  return calculate_numeric(w, op, value_number(op == OP_DIV), right);
}

// As in Tidal, notes do not mix with a control that was made as an integer, such as `gap`'s `n`.
static bool is_integer_beside_note(const Controls *left, const Key *other) {
  for (size_t i = 0; other->type == READ_NOTE && i < left->count; i++)
    if (left->items[i].key->type == READ_INTEGER && key_eq(left->items[i].key, other))
      return true;
  return false;
}

// A chord's note that is moved up or down takes its bass along. Other arithmetic loses that.
static const Key *key_of_result(Operator op, const Key *left, const Key *right) {
  if (left->knows_bass && (op == OP_ADD || op == OP_SUB))
    return left;
  return right->knows_bass && op != OP_ADD ? &control_keys[right->id] : right;
}

static Value calculate_controls(Work *w, Operator op, const Controls *left, const Controls *right) {
  controls_spend(w, right, left->count + right->count);
  Controls *result = controls_copy(w, left, right->count);
  for (size_t i = 0; i < right->count; i++) {
    Control other = right->items[i];
    const Control *own = controls_entry(left, other.key);
    if (!own)
      controls_append(result, other.key, calculate_alone(w, op, other.value));
    else if (is_numeric(own->value) && is_numeric(other.value) &&
             !is_integer_beside_note(left, other.key))
      controls_put(result, key_of_result(op, own->key, other.key),
                   calculate_numeric(w, op, own->value, other.value));
  }
  return value_controls(result);
}

// A plain number that meets controls stands for their pitch, or for the only control there is.
static const Controls *as_controls_beside(Work *w, Value value, Value other) {
  if (value.type == VALUE_CONTROLS)
    return value.controls;
  const Controls *controls = other.controls;
  const Key *key = controls_find(controls, KEY(note)) ? KEY(note) : KEY(n);
  if (controls->count == 1 && is_numeric(controls->items[0].value))
    key = controls->items[0].key;
  value_try_read(w, key->type == READ_NOTE ? READ_NOTE : READ_NUMBER, &value);
  return controls_with(w, NULL, key, value_number(value_as_number(w, value)));
}

static Value arithmetic(Work *w, const void *data, Value left, Value right) {
  if (either_is_chord(left, right))
    return each_note_combine(w, arithmetic, data, left, right);
  Operator op = *(const Operator *)data;
  if (left.type == VALUE_CONTROLS && right.type == VALUE_CONTROLS)
    return calculate_controls(w, op, left.controls, right.controls);
  if (left.type == VALUE_CONTROLS || right.type == VALUE_CONTROLS)
    return calculate_controls(w, op, as_controls_beside(w, left, right),
                              as_controls_beside(w, right, left));
  return value_finite(
      operator_calculate(op, value_as_operand(w, left), value_as_operand(w, right)));
}

static Value prefer_right(Work *w, const void *data, Value left, Value right) {
  if (either_is_chord(left, right))
    return each_note_combine(w, prefer_right, data, left, right);
  if (left.type != VALUE_CONTROLS && right.type != VALUE_CONTROLS)
    return right;
  return value_controls(controls_merge(w, value_as_controls(w, left), value_as_controls(w, right)));
}

static Value prefer_left(Work *w, const void *data, Value left, Value right) {
  if (either_is_chord(left, right))
    return each_note_combine(w, prefer_left, data, left, right);
  if (left.type != VALUE_CONTROLS || right.type != VALUE_CONTROLS)
    return left;
  return prefer_right(w, data, right, left);
}

static Value concatenate(Work *w, const void *data, Value left, Value right) {
  if (either_is_chord(left, right))
    return each_note_combine(w, concatenate, data, left, right);
  return value_text(
      w, work_format(w, "%s%s", value_as_word(w, left)->text, value_as_word(w, right)->text));
}

const Node *pat_operate(Work *w, Operator op, Structure structure, const Node *left,
                        const Node *right) {
  static const Operator operators[] = {OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_MOD, OP_POW};
  switch (op) {
    case OP_SET: return pat_combine(w, structure, prefer_right, NULL, left, right);
    case OP_KEEP: return pat_combine(w, structure, prefer_left, NULL, left, right);
    case OP_CONCAT: return pat_combine(w, structure, concatenate, NULL, left, right);
    default: return pat_combine(w, structure, arithmetic, &operators[op], left, right);
  }
}

const Node *pat_set(Work *w, const Node *p, const Node *controls) {
  return pat_operate(w, OP_SET, FROM_LEFT, p, controls);
}

// Its address marks the nodes that pat_chain made.
static const char CHAINED;

static const Node *chain(Work *w, const void *mark, const Node *p, const Node *controls) {
  work_descend(w);
  const Node *earlier;
  if (pat_sides(controls, &CHAINED, &earlier, &controls))
    p = chain(w, mark, p, earlier);
  return pat_combine(w, FROM_LEFT, prefer_right, mark, p, controls);
}

const Node *pat_chain(Work *w, const Node *p, const Node *controls) {
  return chain(w, &CHAINED, p, controls);
}

const Node *pat_set_chain(Work *w, const Node *p, const Node *controls) {
  return chain(w, NULL, p, controls);
}

const Node *pat_adjust(Work *w, Operator op, const Key *key, double number, const Node *p) {
  const Node *control = pat_pure(w, key_wrap(w, key, value_finite(number)));
  return pat_operate(w, op, FROM_LEFT, p, control);
}

static const Node *operate(Work *w, const Arg *a) {
  return pat_operate(w, (Operator)a[0].integer, (Structure)a[1].integer, a[3].pattern,
                     a[2].pattern);
}

static Value negate_value(Work *w, const void *data, Value value) {
  if (value_chord_notes(value))
    return each_note_convert(w, negate_value, data, value);
  if (value.type != VALUE_CONTROLS)
    return value_number(-value_as_operand(w, value));
  return calculate_controls(w, OP_SUB, controls_copy(w, NULL, 0), value.controls);
}

static const Node *negate(Work *w, const Arg *a) {
  return pat_convert(w, negate_value, NULL, a[0].pattern);
}

// clang-format off
#define OPERATOR(name, op, structure, text, p, other)                                              \
  {name, PARAMS(PRESET(.integer = (op)), PRESET(.integer = (structure)), PATTERN("other"), SUBJECT),\
   operate, .summary = text, .example = p ":" name "(" other ")"}

#define OPERATORS(name, op, sign, does, p, other)                                                  \
  OPERATOR(name, op, FROM_LEFT, does ", in the rhythm of `p`: Tidal's `|" sign "`.", p, other),    \
  OPERATOR(name "Both", op, FROM_BOTH,                                                             \
           does ", in the rhythm of both: Tidal's `|" sign "|`.", p, other),                       \
  OPERATOR(name "Right", op, FROM_RIGHT,                                                           \
           does ", in the rhythm of `other`: Tidal's `" sign "|`.", p, other),                     \
  OPERATOR(name "Squeeze", op, FROM_SQUEEZE,                                                       \
           does ", with a cycle of `other` in each event: Tidal's `||" sign "`.", p, other)

#define NOTES "note'0 4 7':s'arpy'"
#define SPEEDS "s'bd*3':speed'1 2 3'"

static const Function functions[] = {
    OPERATORS("add", OP_ADD, "+", "Adds `other` to `p`", NOTES, "n'0 12'"),
    OPERATORS("sub", OP_SUB, "-", "Subtracts `other` from `p`", NOTES, "n'0 12'"),
    OPERATORS("mul", OP_MUL, "*", "Multiplies `p` by `other`", SPEEDS, "speed'1 1.5'"),
    OPERATORS("div", OP_DIV, "/", "Divides `p` by `other`", SPEEDS, "speed'1 2'"),
    OPERATORS("mod", OP_MOD, "%", "Takes `p` modulo `other`", NOTES, "n'3 5'"),
    OPERATORS("pow", OP_POW, "**", "Raises `p` to the power `other`", SPEEDS, "speed'0.5 2'"),
    OPERATORS("set", OP_SET, ">", "Merges the two, where `other` wins", SPEEDS, "speed'2 4'"),
    OPERATORS("keep", OP_KEEP, "<", "Merges the two, where `p` wins", SPEEDS, "pan'0 1'"),
    OPERATORS("concat", OP_CONCAT, "++", "Joins the words of `other` to those of `p`",
              "mini'b s b'", "'d'"),
    {"negate", PARAMS(SUBJECT), negate,
     .summary = "Changes the sign of every number, as `-p` does.",
     .example = "negate(note'0 4 7'):s'arpy'"},
};
// clang-format on

const Family operators_family = FAMILY("Operators", functions);
