#include "scheduler/sections.h"

#include <string.h>

#include "scheduler/clock.h"

const Sections *sections_in(const Pattern *holder) {
  static const Sections none = {.restored_at = {.num = 0, .den = 1}};
  return holder ? (const Sections *)holder->root : &none;
}

Section *sections_find(const Sections *sections, const char *name) {
  for (size_t i = 0; name && i < sections->section_count; i++)
    if (strcmp(sections->sections[i].name, name) == 0)
      return &sections->sections[i];
  return NULL;
}

const SectionStream *section_stream(const Section *section, const char *name) {
  for (size_t i = 0; section && i < section->count; i++)
    if (strcmp(section->streams[i].name, name) == 0)
      return &section->streams[i];
  return NULL;
}

Visit *sections_visit_at(const Sections *sections, Frac cycle) {
  size_t count = sections->visit_count;
  while (count > 0 && frac_lt(cycle, sections->visits[count - 1].at))
    count--;
  return count > 0 ? &sections->visits[count - 1] : NULL;
}

const Visit *sections_after(const Sections *sections, const Visit *visit) {
  return visit + 1 < sections->visits + sections->visit_count ? visit + 1 : NULL;
}

bool sections_is_played(const Sections *sections, const Visit *visit) {
  const Visit *next = sections_after(sections, visit);
  return visit->section && (visit->is_jump || !next || frac_lt(visit->start, next->at));
}

Frac sections_left_at(const Sections *sections, const Section *section) {
  Frac left_at = section->left_at;
  for (size_t i = 0; i + 1 < sections->visit_count; i++) {
    const Visit *visit = &sections->visits[i];
    if (sections_is_played(sections, visit) && strcmp(visit->section, section->name) == 0)
      left_at = clock_position_difference(visit[1].at, visit->origin);
  }
  return left_at;
}

const SectionRule *sections_rule(const Sections *sections, const char *from, const char *to) {
  const char *const wanted[][2] = {
      {from, to}, {from, ANY_SECTION}, {ANY_SECTION, to}, {ANY_SECTION, ANY_SECTION}};
  for (size_t i = 0; i < COUNT_OF(wanted); i++)
    for (size_t k = 0; k < sections->rule_count; k++)
      if (strcmp(sections->rules[k].from, wanted[i][0]) == 0 &&
          strcmp(sections->rules[k].to, wanted[i][1]) == 0)
        return &sections->rules[k];
  return NULL;
}

void sections_forget_visits(Sections *draft, Frac heard) {
  for (; draft->visit_count > 1; draft->visits++, draft->visit_count--) {
    const Visit *first = draft->visits, *next = first + 1;
    if (frac_le(heard, clock_position_sum(next->at, next->fade)))
      return;
    Section *section = sections_find(draft, first->section);
    if (section && sections_is_played(draft, first))
      section->left_at = clock_position_difference(next->at, first->origin);
  }
}

const Visit *sections_visit_under_way(const Sections *sections, Frac cycle) {
  const Visit *visit = sections_visit_at(sections, cycle);
  while (visit && !visit->is_jump && frac_eq(visit->at, cycle))
    visit = visit > sections->visits ? visit - 1 : NULL;
  return visit && visit->section && (visit->is_jump || frac_lt(visit->start, cycle)) ? visit : NULL;
}
