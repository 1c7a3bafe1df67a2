// Each allocation in building and querying a pattern fails in turn. That must give an error, leak
// nothing, and leave the pattern and the query as good as they were.
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "failing.h"
#include "neap/neap.h"
#include "pattern/pattern.h"

#define TEXT neap_text
#define SOUNDS(text) NEAP_CALL("s", TEXT(text))

static const char *subject;
static long point, points;

static void require(bool is_so, const char *what) {
  if (is_so)
    return;
  fprintf(stderr, "%s, allocation %ld: not so: %s\n", subject, point, what);
  exit(1);
}

// GMP would abort if its allocator failed, so it must never be asked.
static void *gmp_allocate(size_t size) {
  (void)size;
  require(false, "GMP allocates nothing");
  return NULL;
}

static void *gmp_reallocate(void *block, size_t old_size, size_t size) {
  (void)block, (void)old_size;
  return gmp_allocate(size);
}

// A sum that changes with the times, the order and the values of the events.
static double summarise(neap_query *query, neap_pattern *pattern, neap_error *error) {
  size_t count = neap_query_events(query, pattern, neap_cycles(-1, 3), neap_cycles(4, 1), error);
  require(error->failed == (count == 0), "there are events, or else an error");
  double sum = 0;
  for (size_t i = 0; i < count; i++) {
    const neap_event *event = neap_query_at(query, i);
    const neap_value *value = neap_event_value(event);
    double size = neap_value_number(value, (double)neap_value_count(value));
    sum += (double)(i + 1) * (size + neap_event_start(event) + 2 * neap_event_stop(event));
  }
  return sum;
}

// Returns whether the run came to the allocation that was to fail.
static bool run(neap_arg recipe, bool is_lasting, double *wanted) {
  neap_error error = {0};
  fail_at(point, is_lasting);
  neap_pattern *pattern = neap_build(recipe, 1, &error);
  require(error.failed == !pattern, "there is a pattern, or else an error");
  neap_query *query = pattern ? neap_query_new() : NULL;
  // The second time, a query rearranges the memory that it kept.
  for (int i = 0; query && i < 2 && !error.failed; i++) {
    double sum = summarise(query, pattern, &error);
    if (point == 0)
      *wanted = sum;
    require(error.failed || sum == *wanted, "an answer is the right one");
  }
  bool has_failed = failing.has_failed;
  fail_at(0, false);
  require(!error.failed || (has_failed && strstr(error.message, "out of memory")), error.message);
  if (query)
    require(summarise(query, pattern, &(neap_error){0}) == *wanted, "it works afterwards");
  neap_query_free(query);
  neap_pattern_release(pattern);
  require(failing.blocks == 0, "nothing leaks");
  return has_failed;
}

static void check(const char *name, neap_arg recipe) {
  subject = name;
  point = 0;
  double wanted = 0;
  run(recipe, false, &wanted);
  for (point = 1; run(recipe, false, &wanted); point++)
    run(recipe, true, &wanted);
  require(point > 3, "allocations were made to fail");
  points += point - 1;
}

static void hurry(neap_frame *frame, void *data) {
  (void)data;
  neap_arg input = neap_use_value(neap_frame_input(frame, 0));
  neap_frame_return(frame, NEAP_CALL("hurry", TEXT("<2 3>"), input));
}

static void spell(neap_frame *frame, void *data) {
  (void)data;
  neap_frame_return(frame, SOUNDS("a [b c]*2"));
}

static void check_vocabulary(void) {
  neap_arg beat = SOUNDS("bd [sn cp:2] hh*3"), two = neap_number(2);
  check("notation", SOUNDS("{bd(<3 5>,8,1) sn?, [a|b]!2 c@3 . d/2}%5"));
  check("chords", NEAP_CALL("arp", TEXT("<up down>"), NEAP_CALL("n", TEXT("c'maj7'8 <e f>'min"))));
  check("ranges", NEAP_CALL("scale", TEXT("<major dorian>"), TEXT("0 .. 40")));
  check("patterned arguments", NEAP_CALL("euclid", TEXT("<3 5>"), TEXT("8 16"), beat));
  check("a signal", NEAP_CALL("fast", NEAP_CALL("range", two, TEXT("3"), neap_name("sine")), beat));
  check("controls",
        NEAP_CHAIN(beat, NEAP_CALL("pan", neap_name("rand")), NEAP_TABLE(neap_entry("gain", two))));
  check("transforms", NEAP_CALL("every", TEXT("<2 3>"), NEAP_CALL("jux", neap_name("rev")),
                                NEAP_CALL("off", TEXT("e"), NEAP_CALL("chop", two), beat)));
  check("lists", NEAP_CALL("stack", NEAP_LIST(NEAP_CALL("cat", NEAP_LIST(beat, SOUNDS("a b"))),
                                              NEAP_CALL("shuffle", TEXT("4"), beat))));
  check("a transform of the host's", NEAP_CALL("sometimes", neap_callback(hurry, NULL), beat));
  check("a callback",
        NEAP_CALL("squeezeJoin", NEAP_CALL("fmap", neap_callback(spell, NULL), TEXT("1 2"))));
  check("many events", NEAP_CALL("ply", TEXT("8"), SOUNDS("[bd*16, hh*24]")));
}

// Each shift by one over a new large number makes the times some 60 bits finer.
static void check_big_fractions(const char *name, int shifts) {
  enum { MAX_SHIFTS = 12 };
  neap_arg args[MAX_SHIFTS][2], recipe = TEXT("1 2");
  for (int i = 0; i < shifts; i++) {
    args[i][0] = neap_fraction(1, INT64_MAX - i);
    args[i][1] = recipe;
    recipe = neap_call("late", args[i], 2);
  }
  neap_pattern *shifted = neap_build(recipe, 0, NULL);
  long blocks = failing.blocks;
  failing.blocks = 0;
  check(name, NEAP_CALL("rev", NEAP_CALL("fast", TEXT("3%2"), neap_use(shifted))));
  failing.blocks = blocks;
  neap_pattern_release(shifted);
}

// Products and quotients of fractions at the limit are the most that GMP is asked to hold.
static void check_longest_fractions(Work *w, void *data) {
  (void)data;
  Frac a = frac_int(-1), b = frac_int(1);
  for (int i = 0; i < 64; i++) {
    a = frac_mul(w, a, frac(INT64_MAX, INT64_MAX - 1));
    b = frac_mul(w, b, frac(INT64_MAX - 2, INT64_MAX - 6));
  }
  require(strlen(frac_show(w, a)) == 1 + 1214 + 1 + 1214, "all the digits are shown");
  require(frac_eq(frac_div(w, a, a), frac_int(1)) && frac_lt(a, b), "they can be compared");
  require(frac_eq(frac_floor(w, a), frac_int(-2)) && frac_to_double(b) < 2, "and rounded");
  require(frac_sign(frac_from_double(w, 1e308)) > 0, "the largest doubles are fractions");
  frac_add(w, a, b);
}

int main(void) {
  mp_set_memory_functions(gmp_allocate, gmp_reallocate, NULL);
  check_vocabulary();
  check_big_fractions("big fractions", 3);
  check_big_fractions("bigger fractions", 12);
  Work work;
  work_init(&work);
  require(!work_try(&work, check_longest_fractions, NULL) && strstr(work.error, "4096 bits"),
          "a sum past the limit is an error");
  work_free(&work);
  printf("%ld allocations failed in turn\n", points);
  return 0;
}
