// Nesting that a thread's stack cannot hold is refused, on stacks as small as hosts' threads have.
#include <pthread.h>
#include <string.h>

#include "base/limits.h"
#include "expect.h"
#include "neap/pattern.h"
#include "neap/query.h"

enum { SHALLOW = 20 };

// Each of these queries its pattern through several frames.
static neap_pattern *wrap(neap_pattern *inner, int depth, neap_error *error) {
  neap_arg p = neap_use(inner);
  return neap_build(depth % 2 ? NEAP_CALL("fast", neap_text("<1 1.0 1>"), p) : NEAP_CALL("rev", p),
                    0, error);
}

static void test_deep_pattern(neap_query *query) {
  neap_error error = {0};
  neap_pattern *pattern = neap_build(neap_text("a b"), 0, &error);
  int depth = 0;
  while (!error.failed && depth++ <= LIMIT_PATTERN_DEPTH) {
    neap_pattern *inner = pattern;
    pattern = wrap(inner, depth, &error);
    neap_pattern_release(inner);
    if (pattern && depth % SHALLOW == 0)
      expect(neap_query_events(query, pattern, neap_cycles(0, 1), neap_cycles(1, 1), &error) == 2 ||
                 error.failed,
             "a pattern that fits has its events");
  }
  neap_pattern_release(pattern);
  expect(depth > SHALLOW, "a shallow pattern fits");
  expect(strstr(error.message, "nested too deeply"), "a deep pattern is refused");
}

// A call that is its own argument has no end but the stack's.
static void test_endless_call(void) {
  neap_error error = {0};
  neap_arg call = neap_call("rev", &call, 1);
  expect(!neap_build(call, 0, &error) && strstr(error.message, "nested too deeply"),
         "an endless call is refused");
  expect(strstr(error.message, "this thread's stack"), "the error blames the stack");
}

static void *run(void *unused) {
  (void)unused;
  neap_query *query = neap_query_new();
  test_endless_call();
  test_deep_pattern(query);
  neap_query_free(query);
  return NULL;
}

int main(void) {
  static const size_t sizes[] = {512 << 10, 1 << 20};
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, sizes[i]);
    if (pthread_create(&thread, &attributes, run, NULL) != 0)
      return 1;
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
  }
  return failures > 0;
}
