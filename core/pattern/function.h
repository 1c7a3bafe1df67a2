// The function table. Each function of the vocabulary is declared once, beside its code, and its
// Lua forms, patterned arguments, argument errors and documentation all come from that row:
//
//   static const Node *fast(Work *w, const Arg *a) {
//     return pat_fast(w, a[0].time, a[1].pattern);
//   }
//
//   {"fast", PARAMS(TIME("factor"), SUBJECT), fast, .aliases = "density",
//    .summary = "Speeds a pattern up.", .example = "fast(2, s'bd sn')"},
//
// A function is written for plain arguments. When a user gives a pattern for one, the function is
// called again during each query for each of that pattern's values.
#pragma once

#include "pattern/coercion.h"
#include "pattern/cycle_cache.h"
#include "pattern/transform.h"

// One argument, checked and converted. Its Param says which member is set.
typedef union Arg {
  Frac time;
  double number;
  int64_t integer; // within 2^53 of 0
  bool truth;
  const Word *word;
  Value value;
  const Node *pattern;
  const Transform *transform;
  const Callback *callback;
  uint64_t seed;
  const Node *(*as_pattern)(Work *w, Value value);
  const void *data;
  struct {
    const union Arg *items;
    size_t count;
  } list;
} Arg;

typedef enum Shape {
  SHAPE_END,
  SHAPE_PLAIN,     // one value, by its reading; outside a list a pattern may be given instead
  SHAPE_FIXED,     // one value, never a pattern; with READ_ANY, anything, as it came
  SHAPE_PATTERN,   // whose values come already read
  SHAPE_SUBJECT,   // the pattern that a method is called on and that the partial form lacks
  SHAPE_TRANSFORM, // see transform_apply
  SHAPE_VARIATION, // a transform, which arrives already applied to the subject, as a pattern
  SHAPE_CALLBACK,  // a host function that queries will call
  SHAPE_BUILDER,   // a host function called while building; the other arguments must be FIXED
  SHAPE_LIST,      // of items[0]; as the last parameter it may also be given as plain arguments
  SHAPE_TUPLE,     // a list with one entry for each of `items`
  SHAPE_NAMED,     // {name = x}, which arrives as a list of tuples (word, x), sorted by name
  SHAPE_SEED,      // not given by the user: a fresh random seed for each call
  SHAPE_PRESET,    // not given by the user: lets several rows share one C function
  SHAPE_COMPILER,  // not given by the user: `as_pattern`, which reads a word as notation
} Shape;

typedef struct Param {
  Shape shape;
  const char *name;
  Reader reader;
  const struct Param *items;
  const Arg *preset;
  Convert prepare;  // for a SHAPE_PATTERN: checks or rewrites what the user gave, before all else
  bool is_optional; // only for the last ones; an absent one arrives as zeroes
  bool is_shared;   // for a SHAPE_VARIATION: it is applied to pat_shared of the subject
} Param;

// clang-format off
#define PARAMS(...) (const Param[]){__VA_ARGS__, {SHAPE_END}}
#define NO_PARAMS (const Param[]){{SHAPE_END}}

#define TIME(n) {SHAPE_PLAIN, n, .reader = {READ_TIME}}
#define NUMBER(n) {SHAPE_PLAIN, n, .reader = {READ_NUMBER}}
#define NOTE(n) {SHAPE_PLAIN, n, .reader = {READ_NOTE}}
#define INTEGER(n) {SHAPE_PLAIN, n, .reader = {READ_INTEGER}}
#define WORD(n) {SHAPE_PLAIN, n, .reader = {READ_WORD}}
#define FIXED(n, reading) {SHAPE_FIXED, n, .reader = {reading}}
#define VALUE(n) FIXED(n, READ_ANY)
#define PATTERN_OF(n, reading) {SHAPE_PATTERN, n, .reader = {reading}}
#define PATTERN(n) PATTERN_OF(n, READ_ANY)
#define MASK(n) PATTERN_OF(n, READ_BOOL)
#define SUBJECT_OF(reading) {SHAPE_SUBJECT, "p", .reader = {reading}}
#define SUBJECT SUBJECT_OF(READ_ANY)
#define TRANSFORM(n) {SHAPE_TRANSFORM, n}
#define VARIATION(n) {SHAPE_VARIATION, n}
#define SHARED_VARIATION(n) {SHAPE_VARIATION, n, .is_shared = true}
#define CALLBACK(n) {SHAPE_CALLBACK, n}
#define BUILDER(n) {SHAPE_BUILDER, n}
#define LIST(n, ...) {SHAPE_LIST, n, .items = PARAMS(__VA_ARGS__)}
#define TUPLE(n, ...) {SHAPE_TUPLE, n, .items = PARAMS(__VA_ARGS__)}
#define NAMED(n, ...) {SHAPE_NAMED, n, .items = PARAMS(__VA_ARGS__)}
#define SEED {SHAPE_SEED}
#define COMPILER {SHAPE_COMPILER}
#define PRESET(...) {SHAPE_PRESET, .preset = &(const Arg){__VA_ARGS__}}
// clang-format on

typedef struct Function {
  const char *name;
  const Param *params; // with none, the name stands for the result itself, as `sine` does
  const Node *(*build)(Work *w, const Arg *a);
  Value (*compute)(Work *w, const Arg *a); // in place of `build`, when the result is no pattern
  const char *aliases;                     // separated by spaces
  bool method_puts_self_first;             // a:append(b) is append(a, b)
  Caching caching;     // its subject's whole cycles are kept between queries, and its own likewise
  const char *summary; // a sentence or two
  const char *example; // a Lua expression; playable where that makes sense
} Function;

// The functions of one file. Files with the same title share a page of the reference.
typedef struct Family {
  const char *title;
  const Function *functions;
  size_t count;
} Family;

#define FAMILY(title, functions)                                                                   \
  { title, functions, COUNT_OF(functions) }

// Moves `*cursor`, which starts at a row's aliases, to the next one. Returns its length, or 0.
size_t function_next_alias(const char **cursor);

// Whether a name is among a row's aliases, which may be NULL.
bool aliases_hold(const char *aliases, const char *name);

// The patterns of a list argument, as an array for pat_stack and its kin.
const Node **arg_patterns(Work *w, Arg list);

// Likewise what each of a list of transforms makes of `p`.
const Node **arg_apply_each(Work *w, Arg transforms, const Node *p);
// The entry of a NAMED argument for the first `length` bytes of `name`, or NULL.
const Arg *arg_named(Work *w, Arg table, const char *name, size_t length);
// Calls a BUILDER with `value`, unless that is a VALUE_NONE, and then `count` patterns.
const Node *builder_call(Work *w, const Callback *builder, Value value, const Node *const *patterns,
                         size_t count);
