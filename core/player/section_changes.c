#include "player/section_changes.h"

#include "base/text.h"
#include "player/section_streams.h"

enum { MAX_SECTIONS = 1024, MAX_RULES = 4096, MAX_VISITS = 256 };

static bool is_of(const Visit *visit, const char *name) {
  return visit && visit->section && strcmp(visit->section, name) == 0;
}

static bool has_plans_for(const Sections *sections, const char *name, Frac from) {
  for (size_t i = 0; i < sections->visit_count; i++) {
    const Visit *visit = &sections->visits[i], *next = sections_after(sections, visit);
    if (is_of(visit, name) && (frac_le(from, visit->start) || (next && frac_le(from, next->at))))
      return true;
  }
  return false;
}

static void check_room(Work *w, size_t count, size_t limit, const char *what) {
  if (count >= limit)
    work_fail(w, "too many %s: the limit is %zu", what, limit);
}

// ---- Defining ----

void changes_define_section(Work *w, ChangeSet *set, Section section) {
  Sections *draft = sections_draft(w, set);
  Section *place = sections_find(draft, section.name);
  Section old = place ? *place : (Section){.left_at = frac_int(0)};
  if (!place) {
    check_room(w, draft->section_count, MAX_SECTIONS, "sections");
    place = &draft->sections[draft->section_count++];
  }
  section.owner = set->owner;
  section.left_at = old.left_at;
  *place = section;
  bool has_plans = has_plans_for(draft, section.name, set->at);
  const Visit *visit = sections_visit_under_way(draft, set->at);
  if (is_of(visit, section.name))
    sections_swap(w, set, visit, &old, place);
  sections_plan(w, set, draft, has_plans ? set->at : CANCEL_NOTHING);
}

static bool has_options(const GoOptions *options) {
  return options->grid.den || options->fade.den || options->has_fill || options->has_resume;
}

void changes_define_rule(Work *w, ChangeSet *set, SectionRule rule) {
  Sections *draft = sections_draft(w, set);
  size_t kept = 0;
  for (const SectionRule *each = draft->rules; each < draft->rules + draft->rule_count; each++)
    if (strcmp(each->from, rule.from) != 0 || strcmp(each->to, rule.to) != 0)
      draft->rules[kept++] = *each;
  check_room(w, kept, MAX_RULES, "rules");
  rule.owner = set->owner;
  draft->rules[kept] = rule;
  draft->rule_count = kept + has_options(&rule.options);
  changes_add_sections(w, set, draft, CANCEL_NOTHING);
}

// A visit that waits for the section is dropped, and one that has begun is a visit of none.
static void forget_visits_of(Sections *draft, const char *name, Frac now) {
  size_t kept = 0;
  for (size_t i = 0; i < draft->visit_count; i++) {
    Visit visit = draft->visits[i];
    if (is_of(&visit, name) && frac_le(now, visit.at) && !visit.is_jump)
      continue;
    visit.section = is_of(&visit, name) ? NULL : visit.section;
    draft->visits[kept++] = visit;
  }
  draft->visit_count = kept;
}

void changes_forget_sections(Work *w, ChangeSet *set, int64_t owner) {
  Sections *draft = sections_draft(w, set);
  size_t sections = 0, rules = 0;
  bool has_plans = false;
  for (size_t i = 0; i < draft->section_count; i++) {
    Section section = draft->sections[i];
    if (section.owner != owner) {
      draft->sections[sections++] = section;
      continue;
    }
    has_plans |= has_plans_for(draft, section.name, set->at);
    const Visit *visit = sections_visit_under_way(draft, set->at);
    if (is_of(visit, section.name))
      sections_swap(w, set, visit, &section, NULL);
    forget_visits_of(draft, section.name, set->at);
  }
  for (size_t i = 0; i < draft->rule_count; i++)
    if (draft->rules[i].owner != owner)
      draft->rules[rules++] = draft->rules[i];
  if (sections == draft->section_count && rules == draft->rule_count)
    return;
  draft->section_count = sections;
  draft->rule_count = rules;
  sections_plan(w, set, draft, has_plans ? set->at : CANCEL_NOTHING);
}

// ---- Going ----

const Section *sections_named(Work *w, const Sections *sections, const char *name) {
  const Section *section = sections_find(sections, name);
  if (section)
    return section;
  Nearest nearest = {.wanted = name};
  for (size_t i = 0; i < sections->section_count; i++)
    nearest_offer(&nearest, sections->sections[i].name);
  nearest_fail(w, &nearest, "section");
}

// Drops the visits from the first `go` that still waits at `now`. Returns the cycle of that one.
static Frac drop_waiting(Sections *draft, Frac now) {
  for (size_t i = 0; i < draft->visit_count; i++) {
    const Visit *visit = &draft->visits[i];
    if (visit->section && !visit->is_jump && frac_lt(now, visit->at)) {
      draft->visit_count = i;
      return visit->at;
    }
  }
  return CANCEL_NOTHING;
}

// Drops the visits that begin at `at` or later, but for a jump at `at`, which is no change of
// section.
static void drop_from(Sections *draft, Frac at) {
  for (; draft->visit_count > 0; draft->visit_count--) {
    const Visit *last = &draft->visits[draft->visit_count - 1];
    if (frac_lt(last->at, at) || (last->is_jump && frac_eq(last->at, at)))
      return;
  }
}

static void add_visit(Work *w, Sections *draft, Visit visit) {
  check_room(w, draft->visit_count, MAX_VISITS, "changes of section at once");
  size_t i = draft->visit_count++;
  for (; i > 0 && frac_lt(visit.at, draft->visits[i - 1].at); i--)
    draft->visits[i] = draft->visits[i - 1];
  draft->visits[i] = visit;
}

static GoOptions with_rule(GoOptions options, const SectionRule *rule) {
  GoOptions under = rule ? rule->options : (GoOptions){0};
  return (GoOptions){.grid = options.grid.den ? options.grid : under.grid,
                     .fade = options.fade.den ? options.fade : under.fade,
                     .fill = options.has_fill ? options.fill : under.fill,
                     .resumes = options.has_resume ? options.resumes : under.resumes};
}

// A song that is run again says `go` again, which must not start its section afresh.
static bool is_said_again(const Visit *current, const char *name, int64_t owner) {
  return is_of(current, name) && owner != 0 && current->owner != owner;
}

// A fill is played to its end.
static Frac time_of_go(Work *w, ChangeSet *set, const Visit *current, Frac grid, Frac now) {
  Frac free_from = current ? frac_max(now, current->start) : now;
  if (!grid.den && set->is_on_grid)
    return frac_max(set->at, free_from);
  return player_on_grid(set->player, w, free_from, grid.den ? grid : frac_int(1));
}

void changes_go(Work *w, ChangeSet *set, const char *name, GoOptions options, Frac given_at) {
  Sections *draft = sections_draft(w, set);
  const Section *section = sections_named(w, draft, name);
  Frac now = player_soonest_heard(set->player, given_at);
  Visit *current = sections_visit_at(draft, now);
  if (is_said_again(current, name, set->owner)) {
    current->owner = set->owner;
    changes_add_sections(w, set, draft, CANCEL_NOTHING);
    return;
  }
  Frac replaced = drop_waiting(draft, now);
  // One that begins just now has yet to be heard, and is replaced if this one begins now too.
  const Visit *from = current && frac_eq(current->at, now) && !current->is_jump
                          ? (current > draft->visits ? current - 1 : current)
                          : current;
  bool has_left = from && from->section;
  options = with_rule(options, has_left ? sections_rule(draft, from->section, name) : NULL);
  Frac at = time_of_go(w, set, from == current ? current : NULL, options.grid, now);
  if (current && frac_lt(current->at, at))
    at = time_of_go(w, set, current, options.grid, now);
  drop_from(draft, at);

  Visit visit = {section->name,
                 at,
                 clock_position_sum(at, frac_int(options.fill != NULL)),
                 .fade = options.fade.den ? options.fade : frac_int(0),
                 .fill = options.fill,
                 .owner = set->owner};
  visit.origin = visit.start;
  add_visit(w, draft, visit);
  if (options.resumes)
    draft->visits[draft->visit_count - 1].origin =
        clock_position_difference(visit.start, sections_left_at(draft, section));
  sections_plan(w, set, draft, frac_min(replaced, at));
}

// ---- For other commands ----

static bool has_visits(Work *w, const ChangeSet *set) {
  return player_sections(set->player, w)->visit_count > 0;
}

void changes_leave_section(Work *w, ChangeSet *set) {
  if (!has_visits(w, set))
    return;
  Sections *draft = sections_draft(w, set);
  drop_from(draft, set->at);
  if (draft->visit_count > 0 && draft->visits[draft->visit_count - 1].section)
    add_visit(w, draft, (Visit){NULL, set->at, set->at, set->at, frac_int(0)});
  sections_plan(w, set, draft, set->at);
}

void changes_seek_section(Work *w, ChangeSet *set) {
  if (!has_visits(w, set))
    return;
  Sections *draft = sections_draft(w, set);
  Visit *visit = sections_visit_at(draft, set->at);
  Frac origin = changes_shift(set, set->at);
  if (visit && visit->section && frac_eq(visit->start, set->at))
    visit->origin = origin;
  else if (visit && visit->section && frac_lt(visit->start, set->at))
    add_visit(w, draft,
              (Visit){visit->section, set->at, set->at, origin, frac_int(0), .is_jump = true,
                      .owner = visit->owner});
  sections_plan(w, set, draft, set->at);
}

void changes_retransform_sections(Work *w, ChangeSet *set) {
  const Sections *sections = player_sections(set->player, w);
  for (size_t i = 0; i < sections->visit_count; i++) {
    const Visit *visit = &sections->visits[i];
    if (frac_le(set->at, visit->at) && (visit->fill || frac_sign(visit->fade) > 0)) {
      sections_plan(w, set, sections_draft(w, set), visit->at);
      return;
    }
  }
}
