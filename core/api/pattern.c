#include "api/api.h"

typedef struct Build {
  const neap_arg *arg;
  Pattern *pattern;
} Build;

static void build(Work *w, void *data) {
  Build *job = data;
  job->pattern = pattern_retain(arg_to_pattern(w, job->arg));
}

neap_pattern *neap_build(neap_arg pattern, uint32_t seed, neap_error *error) {
  uint64_t seeds = seeds_from(seed);
  Host host = {&seeds};
  Build job = {&pattern};
  Work w;
  work_init(&w);
  w.host = &host;
  api_try(&w, build, &job, error);
  work_free(&w);
  return (neap_pattern *)job.pattern;
}

neap_pattern *neap_pattern_retain(neap_pattern *pattern) {
  return pattern ? (neap_pattern *)pattern_retain((Pattern *)pattern) : NULL;
}

void neap_pattern_release(neap_pattern *pattern) {
  pattern_release((Pattern *)pattern);
}

typedef struct Listing {
  const Function *function;
  const char *usage;
} Listing;

static void write_usage(Work *w, void *data) {
  Listing *listing = data;
  if (function_signature(listing->function).most > 0)
    listing->usage = function_usage(w, listing->function);
}

void neap_list_functions(void (*visit)(const neap_function_info *function, void *data),
                         void *data) {
  Work w;
  work_init(&w);
  for (const Family *const *family = catalogue; visit && *family; family++) {
    for (size_t i = 0; i < (*family)->count; i++) {
      const Function *row = &(*family)->functions[i];
      Listing listing = {row, row->name};
      work_try(&w, write_usage, &listing);
      visit(&(neap_function_info){row->name, row->aliases ? row->aliases : "", listing.usage,
                                  row->summary ? row->summary : ""},
            data);
      work_reset(&w);
    }
  }
  work_free(&w);
}
