// Turns a tree into nodes. Each word goes through the Reader of whatever consumes it, here and now.
#include "notation/compounds.h"
#include "notation/rhythms.h"
#include "notation/tree.h"
#include "pattern/primitives.h"
#include "pattern/query_env.h"

typedef struct Compiler {
  Work *w;
  Source *source;
} Compiler;

static const Reader as_time = {.as = READ_TIME}, as_integer = {.as = READ_INTEGER},
                    as_note = {.as = READ_NOTE}, as_word = {.as = READ_WORD};

static const Node *compile(Compiler *c, const Tree *tree, Reader reader);

// Puts the caret of any failure that follows under `tree`.
static void point_at(Compiler *c, const Tree *tree) {
  c->source->at = tree->from;
}

static const Origin *origin_of(Compiler *c, const Tree *tree) {
  return WORK_NEW(c->w, Origin, .text = c->source->text, .from = tree->from, .to = tree->to,
                  .site = c->source->site);
}

static size_t child_count(const Tree *tree) {
  size_t count = 0;
  for (const Tree *child = tree->child; child; child = child->next)
    count++;
  return count;
}

static const Node **compile_children(Compiler *c, const Tree *tree, Reader reader) {
  const Node **nodes = nodes_new(c->w, (int64_t)child_count(tree)), **next = nodes;
  for (const Tree *child = tree->child; child; child = child->next)
    *next++ = compile(c, child, reader);
  return nodes;
}

static const Node *compile_word(Compiler *c, const Tree *tree, Reader reader) {
  size_t length = tree->to - tree->from;
  Value value = length == 0 ? value_number(0) // the root that "'maj" leaves out
                            : value_word(word_new(c->w, c->source->text + tree->from, length));
  return pat_pure_from(c->w, reader_apply(c->w, reader, value), origin_of(c, tree));
}

static const Node *compile_control_value(Compiler *c, const Tree *tree, Reader reader) {
  const char *name =
      work_copy_text(c->w, c->source->text + tree->from + 1, tree->to - tree->from - 1);
  return pat_read(c->w, reader, pat_control_value(c->w, name, reader.as, (Value){VALUE_NONE}));
}

// ---- Sequences ----

static Size size_of(const Tree *step) {
  return step->kind == TREE_SIZED ? *step->size : (Size){frac_int(1), frac_int(1), frac_int(0)};
}

static int64_t copies_of(Compiler *c, const Tree *step) {
  Frac copies = frac_max(size_of(step).copies, frac_int(0));
  if (frac_lt(frac_int(LIMIT_QUERY_EVENTS), copies))
    return (int64_t)LIMIT_QUERY_EVENTS + 1;
  return (int64_t)frac_to_double(frac_floor(c->w, copies));
}

// The steps of a sequence, with the repeats written out.
typedef struct Steps {
  const Node **nodes;
  Frac *weights; // NULL when each is 1
  size_t count;
  Frac total;
  bool has_run; // so a lone node may be several steps
} Steps;

// The `?` marks that follow a step's `!`, if any.
static const Tree *degrades_of(const Tree *step) {
  return step->kind == TREE_SIZED ? step->child->next : NULL;
}

static Steps steps_new(Work *w, int64_t room, bool is_even) {
  return (Steps){nodes_new(w, room), is_even ? NULL : WORK_ARRAY(w, Frac, room), 0, frac_int(0)};
}

static bool has_plain_weight(Size size) {
  return frac_eq(size.weight, frac_int(1)) && frac_sign(size.hold) == 0;
}

static Steps steps_with_room(Compiler *c, const Tree *sequence) {
  int64_t count = 0;
  bool is_even = true;
  for (const Tree *step = sequence->child; step; step = step->next) {
    point_at(c, step);
    count += copies_of(c, step);
    if (count > LIMIT_QUERY_EVENTS)
      work_fail(c->w, "a sequence is past the limit of %d steps", LIMIT_QUERY_EVENTS);
    is_even = is_even && has_plain_weight(size_of(step)) && !degrades_of(step);
  }
  return steps_new(c->w, count, is_even);
}

static void add_step(Compiler *c, Steps *steps, const Node *node, Frac weight) {
  if (frac_sign(weight) <= 0)
    return;
  if (steps->weights)
    steps->weights[steps->count] = weight;
  steps->nodes[steps->count++] = node;
  steps->total = frac_add(c->w, steps->total, weight);
}

static void add_copies(Compiler *c, Steps *steps, const Tree *step, const Node *node) {
  Size size = size_of(step);
  for (int64_t left = copies_of(c, step); left > 0; left--)
    add_step(c, steps, node, left > 1 ? size.weight : frac_add(c->w, size.weight, size.hold));
}

static const Node *play_steps(Work *w, Steps steps) {
  if (steps.count == 1 && !steps.has_run)
    return steps.nodes[0];
  const Node *node = steps.weights ? pat_timecat(w, steps.nodes, steps.weights, steps.count)
                                   : pat_fastcat(w, steps.nodes, steps.count);
  return node_with_steps(w, node, frac_reduce(steps.total));
}

// The copies of a step such as a!8?, which stand in their sequence as one long step. Every step of
// a sequence sees the same times, so a `?` inside each copy would keep all of them or none.
typedef struct Run {
  const struct Run *previous;
  const Tree *degrades;
  size_t index; // among the steps
  Span weights; // the sequence's total before it, and after it
} Run;

static const Run *add_run(Compiler *c, Steps *steps, const Tree *step, const Node *node,
                          const Run *previous) {
  Steps copies = steps_new(c->w, copies_of(c, step), has_plain_weight(size_of(step)));
  add_copies(c, &copies, step, node);
  if (copies.count == 0)
    return previous;
  Frac before = steps->total;
  add_step(c, steps, play_steps(c->w, copies), copies.total);
  steps->has_run = true;
  return WORK_NEW(c->w, Run, previous, degrades_of(step), steps->count - 1, {before, steps->total});
}

static void degrade_run(Work *w, Steps *steps, const Run *run) {
  Span place = {frac_div(w, run->weights.start, steps->total),
                frac_div(w, run->weights.stop, steps->total)};
  const Node **node = &steps->nodes[run->index];
  for (const Tree *degrade = run->degrades; degrade; degrade = degrade->next)
    *node = rhythm_degrade_within(w, degrade->draw, degrade->odds, place, *node);
}

static Steps compile_steps(Compiler *c, const Tree *sequence, Reader reader) {
  Steps steps = steps_with_room(c, sequence);
  const Run *runs = NULL;
  for (const Tree *step = sequence->child; step; step = step->next) {
    const Node *node = compile(c, step, reader);
    if (degrades_of(step))
      runs = add_run(c, &steps, step, node, runs);
    else
      add_copies(c, &steps, step, node);
  }
  for (; runs; runs = runs->previous)
    degrade_run(c->w, &steps, runs);
  return steps;
}

// Each layer plays `rate` of its steps a cycle. Without a rate, the first layer sets it.
static const Node *compile_meters(Compiler *c, const Tree *tree, const Node *rate, Reader reader) {
  size_t count = child_count(tree);
  const Node **layers = nodes_new(c->w, (int64_t)count), **next = layers;
  for (const Tree *layer = tree->child; layer; layer = layer->next) {
    bool is_degraded = layer->kind == TREE_DEGRADE;
    Steps steps = compile_steps(c, is_degraded ? layer->child : layer, reader);
    if (!rate)
      rate = pat_pure(c->w, value_frac(c->w, steps.total));
    const Node *node = rhythm_fast(c->w, rate, steps.total, play_steps(c->w, steps));
    *next++ = is_degraded ? rhythm_degrade(c->w, layer->draw, layer->odds, node) : node;
  }
  return count == 1 ? layers[0] : pat_stack(c->w, layers, count);
}

// ---- Modifiers ----

static const Node *compile_speed(Compiler *c, const Tree *tree, Reader reader) {
  const Node *step = compile(c, tree->child, reader);
  const Node *factor = compile(c, tree->child->next, as_time);
  return tree->kind == TREE_FAST ? rhythm_fast(c->w, factor, frac_int(1), step)
                                 : rhythm_slow(c->w, factor, step);
}

static const Node *compile_euclid(Compiler *c, const Tree *tree, Reader reader) {
  // Booleans are inverted between the pulses, so they cannot be converted until afterwards.
  bool converts_last = reader.as == READ_BOOL && reader.convert;
  const Node *step = compile(c, tree->child, converts_last ? (Reader){.as = READ_BOOL} : reader);
  const Node *arguments[EUCLID_ARGUMENTS];
  const Tree *argument = tree->child->next;
  for (int i = 0; i < EUCLID_ARGUMENTS; i++) {
    arguments[i] = argument ? compile(c, argument, as_integer) : pat_number(c->w, 0);
    argument = argument ? argument->next : NULL;
  }
  point_at(c, tree);
  const Node *rhythm = rhythm_euclid(c->w, arguments, reader.as, step);
  return converts_last ? pat_read(c->w, reader, rhythm) : rhythm;
}

// ---- Compounds ----

static Compound compound_at(Compiler *c, const Tree *tree, Reader reader) {
  point_at(c, tree);
  return (Compound){reader, origin_of(c, tree)};
}

static const Node *compile_range(Compiler *c, const Tree *tree, Reader reader) {
  const Node **ends = compile_children(c, tree, compound_end_reader(reader.as));
  return compound_range(c->w, compound_at(c, tree, reader), ends[0], ends[1]);
}

static const Node *compile_index(Compiler *c, const Tree *tree, Reader reader) {
  const Node **words = compile_children(c, tree, as_word);
  return compound_index(c->w, compound_at(c, tree, reader), words[0], words[1]);
}

static const Node *compile_chord(Compiler *c, const Tree *tree, Reader reader) {
  size_t count = child_count(tree);
  const Node **parts = nodes_new(c->w, (int64_t)count), **next = parts;
  const Tree *root = tree->child, *name = root->next;
  *next++ = compile(c, root, as_note);
  *next++ = compile(c, name, compound_chord_name_reader);
  for (const Tree *modifier = name->next; modifier; modifier = modifier->next)
    *next++ = compile(c, modifier, compound_chord_modifier_reader);
  return compound_chord(c->w, compound_at(c, tree, reader), parts, count);
}

static const Node *compile(Compiler *c, const Tree *tree, Reader reader) {
  Work *w = c->w;
  point_at(c, tree);
  RESERVE_STACK_FOR_LEVEL(1);
  work_descend(w);
  switch (tree->kind) {
    case TREE_WORD: return compile_word(c, tree, reader);
    case TREE_VALUE: return compile_control_value(c, tree, reader);
    case TREE_DEGRADE_COPIES: // its sequence deals with it
    case TREE_REST: break;
    case TREE_SEQUENCE: return play_steps(w, compile_steps(c, tree, reader));
    case TREE_SIZED: return compile(c, tree->child, reader);
    case TREE_STACK: return pat_stack(w, compile_children(c, tree, reader), child_count(tree));
    case TREE_CHOICE:
      return rhythm_choose(w, tree->draw, compile_children(c, tree, reader), child_count(tree));
    case TREE_ALTERNATION: return compile_meters(c, tree, pat_number(w, 1), reader);
    case TREE_POLYMETER: return compile_meters(c, tree, NULL, reader);
    case TREE_RATE:
      return compile_meters(c, tree->child, compile(c, tree->child->next, as_time), reader);
    case TREE_FAST:
    case TREE_SLOW: return compile_speed(c, tree, reader);
    case TREE_DEGRADE:
      return rhythm_degrade(w, tree->draw, tree->odds, compile(c, tree->child, reader));
    case TREE_EUCLID: return compile_euclid(c, tree, reader);
    case TREE_RANGE: return compile_range(c, tree, reader);
    case TREE_INDEX: return compile_index(c, tree, reader);
    case TREE_CHORD: return compile_chord(c, tree, reader);
  }
  return pat_silence();
}

const Node *tree_compile(Work *w, Source *source, const Tree *tree, Reader reader) {
  return pat_tabulate(w, compile(&(Compiler){w, source}, tree, reader));
}
