// A player's sections, the rules between them, and the visits that say which is played when.
//
// It is an immutable value inside a Pattern, whose references keep the sections' patterns. A
// command makes a new one (player/section_changes.h), and turns its visits into the segments of
// streams. So the scheduler reads it only to say when a section is heard.
#pragma once

#include "pattern/pattern.h"

typedef struct SectionStream {
  const char *name;
  Pattern *pattern;
  int orbit;
} SectionStream;

typedef struct Section {
  const char *name;
  const SectionStream *streams; // in order of name
  size_t count;
  int64_t owner; // see ChangeSet
  Frac left_at;  // its own cycle at which the visits that have been forgotten left it
} Section;

// The options of `go`. One that was not given is all zeroes.
typedef struct GoOptions {
  Frac grid, fade;
  Pattern *fill;
  bool has_fill; // also when it was given as `false`
  bool has_resume, resumes;
} GoOptions;

#define ANY_SECTION "*"

typedef struct SectionRule {
  const char *from, *to;
  GoOptions options;
  int64_t owner;
} SectionRule;

// A stretch of the clock that belongs to one section. It lasts until the next visit's `at`.
typedef struct Visit {
  const char *section; // NULL for none, as after `hush`
  Frac at;             // the section before stops or begins to fade, and the fill starts
  Frac start;          // the streams start: a cycle later if there is a fill
  Frac origin;         // where the section's cycle 0 lies
  Frac fade;           // for how many cycles the section before fades
  Pattern *fill;       // or NULL
  bool is_jump;        // it carries on the visit before from another origin, after a seek
  int64_t owner;
} Visit;

typedef struct Sections {
  Node node;
  Section *sections;
  SectionRule *rules;
  Visit *visits; // in order of `at`
  size_t section_count, rule_count, visit_count;
  Frac restored_at; // a visit that was under way then counts as heard from there
  uint64_t edition; // one more than that of the value which it replaces
} Sections;

// `holder` may be NULL, for a player that has never had a section.
const Sections *sections_in(const Pattern *holder);

// NULL if there is none of that name, or `name` is NULL.
Section *sections_find(const Sections *sections, const char *name);
const SectionStream *section_stream(const Section *section, const char *name);

// The last visit that has begun by `cycle`, or NULL.
Visit *sections_visit_at(const Sections *sections, Frac cycle);

// The visit after that one, or NULL.
const Visit *sections_after(const Sections *sections, const Visit *visit);

// Whether its streams start at all, which they do not if another visit begins by then.
bool sections_is_played(const Sections *sections, const Visit *visit);

// The section's own cycle at which it was last left, or 0.
Frac sections_left_at(const Sections *sections, const Section *section);

// The most exact rule between two sections, or NULL. One that names `from` comes before one that
// names only `to`.
const SectionRule *sections_rule(const Sections *sections, const char *from, const char *to);

// The visit whose streams began before `cycle` and have not been stopped before it, or NULL.
const Visit *sections_visit_under_way(const Sections *sections, Frac cycle);

// For a draft: drops the visits that have ended and faded out before `heard`. Their sections
// remember where they were left.
void sections_forget_visits(Sections *draft, Frac heard);
