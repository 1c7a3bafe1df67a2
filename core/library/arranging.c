// Giving patterns their places in a cycle, or in a piece of many cycles.
#include "library/support/retime.h"
#include "pattern/function.h"
#include "pattern/primitives.h"

// Of {length, pattern} pairs. With `keeps_speed` the lengths are cycles, and otherwise shares of
// one.
static const Node *in_proportion(Work *w, Arg pairs, bool keeps_speed) {
  const Node **steps = nodes_new(w, (int64_t)pairs.list.count);
  Frac *lengths = WORK_ARRAY(w, Frac, pairs.list.count), total = frac_int(0);
  for (size_t i = 0; i < pairs.list.count; i++) {
    const Arg *pair = pairs.list.items[i].list.items;
    lengths[i] = frac_max(pair[0].time, frac_int(0));
    steps[i] = keeps_speed ? pat_fast(w, lengths[i], pair[1].pattern) : pair[1].pattern;
    total = frac_add(w, total, lengths[i]);
  }
  const Node *sequence = pat_timecat(w, steps, lengths, pairs.list.count);
  return keeps_speed ? pat_slow(w, total, sequence) : sequence;
}

static const Node *timecat(Work *w, const Arg *a) {
  return in_proportion(w, a[0], false);
}

static const Node *arrange(Work *w, const Arg *a) {
  return in_proportion(w, a[0], true);
}

static const Node *wedge(Work *w, const Arg *a) {
  const Node *sides[] = {a[1].pattern, a[2].pattern};
  return pat_timecat(w, sides, (Frac[]){a[0].time, frac_sub(w, frac_int(1), a[0].time)}, 2);
}

static const Node *space_out(Work *w, const Arg *a) {
  size_t count = a[0].list.count;
  const Node **steps = nodes_new(w, (int64_t)count);
  Frac *lengths = WORK_ARRAY(w, Frac, count), total = frac_int(0);
  for (size_t i = 0; i < count; i++) {
    steps[i] = a[1].pattern;
    lengths[i] = frac_max(a[0].list.items[i].time, frac_int(0));
    total = frac_add(w, total, lengths[i]);
  }
  return pat_slow(w, total, pat_timecat(w, steps, lengths, count));
}

// ---- Between two times ----

typedef struct Excerpt {
  Node node;
  Span audible;
  const Node *source;
} Excerpt;

static void query_excerpt(Work *w, const Node *node, Span span) {
  const Excerpt *excerpt = (const Excerpt *)node;
  span = span_intersect(span, excerpt->audible);
  if (!span_is_empty(span))
    node_query(w, excerpt->source, span);
}

static const Node *pat_excerpt(Work *w, Span audible, const Node *p) {
  return NODE_NEW(w, Excerpt, query_excerpt, .audible = audible, .source = p);
}

static const Node *play_for(Work *w, const Arg *a) {
  return pat_excerpt(w, (Span){a[0].time, a[1].time}, a[2].pattern);
}

static Span section_span(Arg section) {
  return (Span){section.list.items[0].time, section.list.items[1].time};
}

static const Node *seq_p(Work *w, const Arg *a) {
  const Node **layers = nodes_new(w, (int64_t)a[0].list.count);
  for (size_t i = 0; i < a[0].list.count; i++) {
    Span span = section_span(a[0].list.items[i]);
    const Node *p = a[0].list.items[i].list.items[2].pattern;
    layers[i] = pat_excerpt(w, span, pat_late(w, frac_floor(w, span.start), p));
  }
  return pat_stack(w, layers, a[0].list.count);
}

static const Node *seq_p_loop(Work *w, const Arg *a) {
  if (a[0].list.count == 0)
    return pat_silence();
  Span all = section_span(a[0].list.items[0]);
  for (size_t i = 1; i < a[0].list.count; i++) {
    Span span = section_span(a[0].list.items[i]);
    all = (Span){frac_min(all.start, span.start), frac_max(all.stop, span.stop)};
  }
  Frac length = frac_max(span_length(w, all), frac_int(0));
  return pat_loop(w, length, pat_early(w, all.start, seq_p(w, a)));
}

// ---- By name ----

static const Node *inhabitant(Work *w, const void *table, const Event *name) {
  const Word *word = name->value.word;
  const Arg *found = arg_named(w, *(const Arg *)table, word->text, word->length);
  return found ? found->pattern : pat_silence();
}

static const Node *inhabit(Work *w, const Arg *a) {
  return pat_bind(w, JOIN_SQUEEZE, inhabitant, &a[0], a[1].pattern);
}

typedef struct Score {
  Frac cycles;
  Arg patterns, transforms;
} Score;

// A transform sees its section as one cycle.
static const Node *section_of_score(Work *w, const void *data, const Event *section) {
  const Score *score = data;
  const char *name = section->value.word->text;
  work_spend_bytes(w, section->value.word->length);
  size_t length = strcspn(name, ":");
  const Arg *found = arg_named(w, score->patterns, name, length);
  if (!found || section->is_signal)
    return pat_silence();
  const Node *p = pat_fast(w, score->cycles, found->pattern);
  if (name[length] == '\0')
    return p;
  name += length + 1;
  found = arg_named(w, score->transforms, name, strcspn(name, ":"));
  if (found) {
    Frac width = span_length(w, section->whole);
    p = pat_slow(w, width, transform_apply(w, found->transform, pat_fast(w, width, p)));
  }
  return pat_late(w, section->whole.start, p);
}

static Arg prepare_transforms(Work *w, Arg table) {
  Arg *pairs = WORK_ARRAY(w, Arg, table.list.count);
  for (size_t i = 0; i < table.list.count; i++) {
    Arg *pair = work_copy(w, table.list.items[i].list.items, 2 * sizeof(Arg));
    pair[1].transform = transform_prepare(w, pair[1].transform);
    pairs[i] = (Arg){.list = {pair, 2}};
  }
  return (Arg){.list = {pairs, table.list.count}};
}

static const Node *ur(Work *w, const Arg *a) {
  const Score *score = WORK_NEW(w, Score, a[0].time, a[2], prepare_transforms(w, a[3]));
  return pat_slow(w, a[0].time, pat_bind(w, JOIN_MIX, section_of_score, score, a[1].pattern));
}

#define SECTIONS(length) PARAMS(LIST("sections", TUPLE("section", TIME(length), PATTERN("p"))))
#define TIMED_SECTIONS                                                                             \
  PARAMS(LIST("sections", TUPLE("section", TIME("start"), TIME("stop"), PATTERN("p"))))

static const Function functions[] = {
    {"timeCat", SECTIONS("weight"), timecat, .aliases = "timecat",
     .summary = "Like `fastcat`, from `{weight, pattern}` pairs: each gets its share of the cycle.",
     .example = "timeCat{{3, s'bd*3'}, {1, s'sn*2'}}"},
    {"arrange", SECTIONS("cycles"), arrange,
     .summary =
         "Plays each of the `{cycles, pattern}` pairs for that long, and then starts again. Each pattern is paused while the others play.",
     .example = "arrange{{3, s'bd sn'}, {1, s'cp*4'}}"},
    {"wedge", PARAMS(TIME("share"), PATTERN("first"), SUBJECT), wedge,
     .summary = "Squeezes `first` into that share of each cycle, and `p` into the rest.",
     .example = "wedge(1/4, s'bd*2', s'hh*3')"},
    {"spaceOut", PARAMS(LIST("lengths", TIME("cycles")), SUBJECT), space_out,
     .summary = "Repeats a cycle of `p`, stretched to each of the lengths in turn.",
     .example = "spaceOut({1, 0.5, 2}, s'bd sn')"},
    {"playFor", PARAMS(TIME("start"), TIME("stop"), SUBJECT), play_for,
     .summary = "Plays a pattern only between two times.", .example = "playFor(0, 4, s'bd sn')"},
    {"seqP", TIMED_SECTIONS, seq_p,
     .summary = "Plays each `{start, stop, pattern}` once, between those times.",
     .example = "seqP{{0, 4, s'bd*2'}, {2, 6, s'hh*8'}}"},
    {"seqPLoop", TIMED_SECTIONS, seq_p_loop,
     .summary = "Like `seqP`, starting again when the last section has stopped.",
     .example = "seqPLoop{{0, 4, s'bd*2'}, {2, 6, s'hh*8'}}"},
    {"inhabit", PARAMS(NAMED("patterns", PATTERN("p")), SUBJECT_OF(READ_WORD)), inhabit,
     .summary =
         "Squeezes a cycle of the named pattern into each word of `p`. Other words are rests.",
     .example = "inhabit({a = s'bd*2', b = s'sn hh'}, 'a b [a b]')"},
    {"ur",
     PARAMS(TIME("cycles"), PATTERN_OF("score", READ_WORD), NAMED("patterns", PATTERN("p")),
            {SHAPE_NAMED, "transforms", .items = PARAMS(TRANSFORM("f")), .is_optional = true}),
     ur,
     .summary =
         "Spreads a score of names over so many cycles, and plays the named patterns at their own speed. `a:x` is pattern `a` through transform `x`.",
     .example = "ur(4, 'a b a b:x', {a = s'bd*2', b = s'sn hh'}, {x = fast(2)})"},
};

const Family arranging_family = FAMILY("Building", functions);
