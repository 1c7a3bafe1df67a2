// The changes that define sections and move between them. Each is the only one of these in its set.
#pragma once

#include "player/section_draft.h"

// If the section is playing, it goes on from where it is with its new streams.
void changes_define_section(Work *w, ChangeSet *set, Section section);

// A rule without options takes away the one between those sections.
void changes_define_rule(Work *w, ChangeSet *set, SectionRule rule);

// Takes away the sections and rules of that owner, and stops any of them that is playing.
void changes_forget_sections(Work *w, ChangeSet *set, int64_t owner);

// `given_at` is the cycle of the command. Without a grid from the options or a rule, a set that is
// on a grid already keeps its cycle.
void changes_go(Work *w, ChangeSet *set, const char *name, GoOptions options, Frac given_at);

// Fails with the nearest name if there is no such section.
const Section *sections_named(Work *w, const Sections *sections, const char *name);

// ---- For other commands, after their own changes. They do nothing where no section plays ----

// Every stream has been silenced: the section ends, and a `go` that waits is cancelled.
void changes_leave_section(Work *w, ChangeSet *set);

// The count of cycles has jumped: the section goes on from that cycle of its own.
void changes_seek_section(Work *w, ChangeSet *set);

// The transform of `all` has changed: the fills and fades that wait are made again.
void changes_retransform_sections(Work *w, ChangeSet *set);
