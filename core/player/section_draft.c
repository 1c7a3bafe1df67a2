#include "player/section_draft.h"

#include "pattern/primitives.h"
#include "player/player_internal.h"

typedef struct Lookup {
  Player *player;
  const Sections *sections;
  Frac heard;
} Lookup;

// With the lock.
static void look_up(Work *w, void *data) {
  Lookup *own = data;
  Pattern *holder = player_latest_sections(own->player);
  if (holder)
    work_keep(w, holder);
  own->sections = sections_in(holder);
  own->heard = frac_min(player_heard_cycle(own->player), own->player->clock.cycle);
}

const Sections *player_sections(Player *player, Work *w) {
  Lookup lookup = {player};
  player_with_lock(player, w, look_up, &lookup);
  return lookup.sections;
}

static void *copy_items(Work *w, const void *items, size_t count, size_t size) {
  void *copy = work_alloc(w, (count + 1) * size);
  return count > 0 ? memcpy(copy, items, count * size) : copy;
}

// Its names and patterns are still those of `sections`.
static Sections *copy_lists(Work *w, const Sections *sections) {
  Sections *copy = work_copy(w, sections, sizeof *sections);
  copy->sections = copy_items(w, copy->sections, copy->section_count, sizeof(Section));
  copy->rules = copy_items(w, copy->rules, copy->rule_count, sizeof(SectionRule));
  copy->visits = copy_items(w, copy->visits, copy->visit_count, sizeof(Visit));
  return copy;
}

Sections *sections_draft(Work *w, const ChangeSet *set) {
  Lookup lookup = {set->player};
  player_with_lock(set->player, w, look_up, &lookup);
  Sections *draft = copy_lists(w, lookup.sections);
  sections_forget_visits(draft, lookup.heard);
  draft->edition++;
  return draft;
}

// ---- A value that depends on nothing but its patterns ----

static const char *own_name(Work *w, const char *name) {
  return name ? work_copy_text(w, name, strlen(name)) : NULL;
}

static void keep(Work *w, Pattern *pattern) {
  if (pattern)
    work_keep(w, pattern);
}

static void own_section(Work *w, Section *section) {
  SectionStream *streams = copy_items(w, section->streams, section->count, sizeof *streams);
  for (size_t i = 0; i < section->count; i++) {
    streams[i].name = own_name(w, streams[i].name);
    keep(w, streams[i].pattern);
  }
  section->name = own_name(w, section->name);
  section->streams = streams;
}

static const Node *build_value(Work *w, void *draft) {
  Sections *own = copy_lists(w, draft);
  own->node = *pat_silence();
  own->node.size = sizeof *own;
  for (size_t i = 0; i < own->section_count; i++)
    own_section(w, &own->sections[i]);
  for (SectionRule *rule = own->rules; rule < own->rules + own->rule_count; rule++) {
    rule->from = own_name(w, rule->from);
    rule->to = own_name(w, rule->to);
    keep(w, rule->options.fill);
  }
  for (Visit *visit = own->visits; visit < own->visits + own->visit_count; visit++) {
    visit->section = own_name(w, visit->section);
    keep(w, visit->fill);
  }
  return &own->node;
}

void changes_add_sections(Work *w, ChangeSet *set, const Sections *draft, Frac from) {
  Pattern *holder = pattern_build(w, build_value, (void *)draft);
  changes_add_at(w, set, from, (StateChange){CHANGE_SECTIONS, .pattern = holder});
}
